import { readFile } from 'node:fs/promises';
import { packagePath } from '../resources.js';

/** A file of the page, as scripts/compile.ts bundled it. */
export function readAsset(name: 'index.html' | 'style.css' | 'served.js' | 'exported.js'): Promise<Buffer> {
  return readFile(packagePath(`dist/web/assets/${name}`));
}
