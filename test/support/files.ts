import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inject } from 'vitest';

/** A fresh folder holding the given files (name → text or bytes). It is removed when the test run ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(inject('scratch'), 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** The path of a fresh file. */
export function fileWith(name, content) {
  return join(folderWith({ [name]: content }), name);
}
