import { Command, InvalidArgumentError } from 'commander';
import { openIndex } from '../../retrieve/open.js';
import { Searcher } from '../../translate/searcher.js';
import { serve, SERVE_DEFAULTS } from '../../web/server.js';
import { examples } from '../options.js';
import { type TranslationFlags, translationOptions, withTranslationFlags } from '../search-options.js';
import { print, reporting } from '../terminal.js';

interface Flags extends TranslationFlags {
  readonly port: number;
  readonly host: string;
}

function portNumber(value: string): number {
  if (!/^\d+$/.test(value) || Number(value) > 65_535)
    throw new InvalidArgumentError('Expected a number from 0 to 65535.');
  return Number(value);
}

export const command = withTranslationFlags(new Command('serve'))
  .description('Serve a search page and a JSON API for an index.')
  .argument('<index>', 'a folder made by setu index')
  .option('--port <number>', '0 takes any free port', portNumber, SERVE_DEFAULTS.port)
  .option('--host <address>', 'the address to listen on; there is no log-in', SERVE_DEFAULTS.host)
  .addHelpText('after', examples('setu serve songs-index --port 8080'))
  .action(async (folder: string, flags: Flags) => {
    const { host, port, from } = flags;
    const searcher = new Searcher(await openIndex(folder), translationOptions(flags));
    // Loads the dictionaries now: a bad one stops the command, and the first visitor does not wait.
    await searcher.interpret('setu सेतु', from);
    const { url } = await serve(searcher, { host, port, from, ...reporting });
    await print(`Serving ${searcher.engine.documentCount} documents at ${url}`);
  });
