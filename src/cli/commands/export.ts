import { Command } from 'commander';
import { join } from 'node:path';
import { withIndex } from '../../retrieve/open.js';
import { exportSite } from '../../web/export.js';
import { examples } from '../options.js';
import { print, reporting } from '../terminal.js';

export const command = new Command('export')
  .description('Write a static site that searches an index in the browser, on lunr.')
  .argument('<index>', 'a folder made by setu index')
  .requiredOption('--out <folder>', 'where the site goes')
  .addHelpText('after', examples('setu export songs-index --out site'))
  .action(async (folder: string, { out }: { out: string }) => {
    await withIndex(folder, (engine) => exportSite(engine, out, reporting));
    await print(join(out, 'index.html'));
  });
