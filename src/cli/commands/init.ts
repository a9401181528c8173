import { Command } from 'commander';
import { join } from 'node:path';
import { STARTER_FILE, writeStarter } from '../../experiment/starter.js';
import { examples } from '../options.js';
import { print } from '../terminal.js';

export const command = new Command('init')
  .description('Write a starter experiment, with sample news and songs, into a folder.')
  .argument('[folder]', 'where to write it', '.')
  .addHelpText('after', examples('setu init demo'))
  .action(async (folder: string) => {
    await writeStarter(folder);
    const quoted = (name: string): string => join(folder, name).replace(/^.*\s.*$/, '"$&"');
    await print(`Run it with: setu experiment ${quoted(STARTER_FILE)} --out ${quoted('out')}`);
  });
