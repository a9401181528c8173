import { Command } from 'commander';
import { readFileSync } from 'node:fs';
import { packagePath } from '../resources.js';
import { examples } from './options.js';
import { checkOutput } from './output-check.js';

/** Each has a module of its name in commands/, which exports `command`. */
const COMMANDS = [
  'init',
  'index',
  'search',
  'run',
  'eval',
  'compare',
  'experiment',
  'translate',
  'transliterate',
  'train',
  'pairs',
  'assess',
  'mine',
  'label',
  'serve',
  'export',
];

/** Loads only the command that was asked for, which keeps start-up quick. */
export async function createProgram(requested = ''): Promise<Command> {
  const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string };
  const program = new Command('setu')
    .description('Search across the languages and scripts of South Asia.')
    .version(version)
    .enablePositionalOptions()
    .hook('preAction', (_, command) => checkOutput(command))
    .addHelpText('after', examples('setu init demo', 'setu experiment demo/experiment.yaml --out demo/out'));
  for (const name of COMMANDS.includes(requested) ? [requested] : COMMANDS) {
    const { command } = (await import(`./commands/${name}.js`)) as { command: Command };
    program.addCommand(command);
  }
  throwInsteadOfExiting(program);
  return program;
}

function throwInsteadOfExiting(command: Command): void {
  command.exitOverride().showHelpAfterError('(--help shows the usage and an example)');
  command.commands.forEach(throwInsteadOfExiting);
}
