import { readdir, readFile, writeFile } from 'node:fs/promises';
import { packagePath } from '../src/resources.js';

/** Puts each table between its markers, `<!-- NAME -->` and `<!-- /NAME -->`, on the page that has them. */
export async function writeDocsTables(tables: Record<string, string>): Promise<void> {
  const pages = (await readdir(packagePath('docs'))).filter((name) => name.endsWith('.md'));
  for (const [name, table] of Object.entries(tables)) {
    const marked = new RegExp(`<!-- ${name} -->.*<!-- /${name} -->`, 's');
    let placed = false;
    for (const page of pages) {
      const path = packagePath(`docs/${page}`);
      const text = await readFile(path, 'utf8');
      if (!marked.test(text)) continue;
      await writeFile(
        path,
        text.replace(marked, () => `<!-- ${name} -->\n${table.trim()}\n<!-- /${name} -->`),
      );
      placed = true;
    }
    if (!placed) throw new Error(`no page in docs/ has the markers of the table "${name}"`);
  }
}
