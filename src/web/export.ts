import { join } from 'node:path';
import { InputError } from '../errors.js';
import { writeFileAtomically } from '../formats/atomic.js';
import { withOutputFolder } from '../formats/output-folder.js';
import type { Document } from '../formats/records.js';
import type { Reporting } from '../reporting.js';
import type { Engine } from '../retrieve/engine.js';
import { buildLunrData } from '../retrieve/lunr/engine.js';
import { readAsset } from './assets.js';

/** About 6,000 songs. A browser has to fetch and hold the whole index. */
const MOST_CHARACTERS = 4_000_000;
const SLOW_DOWNLOAD_BYTES = 20e6;
const DOCUMENTS_AT_ONCE = 500;

async function allDocuments(engine: Engine): Promise<Document[]> {
  const ids = await engine.documentIds();
  const documents: Document[] = [];
  let characters = 0;
  for (let start = 0; start < ids.length; start += DOCUMENTS_AT_ONCE) {
    for (const document of await engine.documents(ids.slice(start, start + DOCUMENTS_AT_ONCE))) {
      const { id, title, text, fields } = document!;
      documents.push({ id, title, text, fields });
      characters += text.length;
    }
    if (characters > MOST_CHARACTERS) {
      throw new InputError(
        `a static site holds at most ${MOST_CHARACTERS.toLocaleString('en')} characters of text; use "setu serve"`,
      );
    }
  }
  return documents;
}

/** Writes a site that searches the index's documents in the browser, on lunr. It works from a disk too. */
export async function exportSite(engine: Engine, folder: string, { warn }: Reporting = {}): Promise<void> {
  const data = JSON.stringify(buildLunrData(await allDocuments(engine), engine.analyzer));
  // A browser parses a JSON string faster than the same data as code, and a script loads where fetch may not.
  const script = `globalThis.setuIndex = JSON.parse(${JSON.stringify(data)});\n${await readAsset('exported.js')}`;
  await withOutputFolder(folder, 'site', async () => {
    await writeFileAtomically(join(folder, 'page.js'), script);
    for (const name of ['style.css', 'index.html'] as const)
      await writeFileAtomically(join(folder, name), await readAsset(name));
  });
  const bytes = Buffer.byteLength(script);
  if (bytes > SLOW_DOWNLOAD_BYTES)
    warn?.(`visitors will fetch ${Math.round(bytes / 1e6)} MB; serve page.js compressed`);
  if (engine.analyzer.spec.profile === 'text')
    warn?.('a static site has no dictionary, so it searches a text index in its own language only');
}
