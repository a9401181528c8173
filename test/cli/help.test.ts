import { expect, it } from 'vitest';
// Commands are loaded by computed names, which resolve only in the compiled code.
import { createProgram } from '../../dist/cli/program.js';

const withDescendants = (command) => [command, ...command.commands.flatMap(withDescendants)];

it('ends the help of every command with an example', async () => {
  for (const command of withDescendants(await createProgram())) {
    let help = '';
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    expect(help, command.name()).toMatch(/\nExamples?:\n {2}.*setu /);
  }
});
