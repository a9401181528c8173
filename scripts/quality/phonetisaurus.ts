import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { UsageError } from '../../src/errors.js';
import type { WordPair } from '../../src/formats/records.js';

const PYTHON = process.env.PYTHON ?? 'python3';

const run = promisify(execFile);
const quoted = (argument: string): string => `'${argument.replaceAll("'", `'\\''`)}'`;

/** Trains Phonetisaurus (PyPI: phonetisaurus) with its own defaults, and gives the SPEC that runs it. */
export async function trainPhonetisaurus(pairs: readonly WordPair[], scratch: string): Promise<string> {
  await run(PYTHON, ['-c', 'import phonetisaurus']).catch(() => {
    throw new UsageError(
      `this suite needs Phonetisaurus: run "${PYTHON} -m pip install phonetisaurus", or set PYTHON to a Python that has it`,
    );
  });
  const [lexicon, model] = [join(scratch, 'lexicon.txt'), join(scratch, 'model.fst')];
  await writeFile(
    lexicon,
    pairs.map(({ source, target }) => `${source} ${[...target].join(' ')}\n`),
  );
  await run(PYTHON, ['-m', 'phonetisaurus', 'train', '--model', model, lexicon], { maxBuffer: 1 << 28 });
  const predict = ['predict', '--model', model, '--nbest', '5', '--phoneme-separator', ''];
  return `exec:${[PYTHON, '-m', 'phonetisaurus', ...predict].map(quoted).join(' ')}`;
}
