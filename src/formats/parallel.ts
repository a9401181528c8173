import { InputError, UsageError } from '../errors.js';
import { languageWarning } from '../text/language-check.js';
import { openFile, type OpenFile } from './lines.js';
import type { Direction, ReadOptions } from './records.js';
import { Skipped } from './skipped.js';
import { readTmx } from './tmx.js';

export interface SentencePair {
  readonly source: string;
  readonly target: string;
}

/** Sentence pairs from two files with one sentence per line, or from one TMX file. */
export async function* readParallel(
  paths: readonly string[],
  direction: Direction,
  options: ReadOptions = {},
): AsyncGenerator<SentencePair> {
  if (paths.length < 1 || paths.length > 2)
    throw new UsageError('parallel text is two files, or one TMX file');
  const first = await openFile(paths[0]!, options);
  if (paths.length === 2) {
    const [source, target] = inDirection(first, await openFile(paths[1]!, options), direction, options);
    yield* pairLines(source, target, options);
  } else if (first.opening === '<') {
    yield* readTmx(first, direction, options);
  } else {
    throw new InputError('not TMX; plain parallel text needs a second file', { file: first.file });
  }
}

/** Swaps two files that were plainly given the wrong way round. */
function inDirection(
  first: OpenFile,
  second: OpenFile,
  { from, to }: Direction,
  { warn }: ReadOptions,
): [OpenFile, OpenFile] {
  const doubt = ({ file, head }: OpenFile, language: string): string[] => {
    const warning = languageWarning(head.map(({ text }) => text).join('\n'), language);
    return warning ? [`${file}: ${warning}`] : [];
  };
  const doubts = [...doubt(first, from), ...doubt(second, to)];
  if (doubts.length === 2 && doubt(first, to).length + doubt(second, from).length === 0) {
    warn?.(`going by their scripts, ${second.file} is read as ${from} and ${first.file} as ${to}`);
    return [second, first];
  }
  for (const message of doubts) warn?.(message);
  return [first, second];
}

async function* pairLines(
  source: OpenFile,
  target: OpenFile,
  options: ReadOptions,
): AsyncGenerator<SentencePair> {
  const [sources, targets] = [trimmedLines(source), trimmedLines(target)];
  const skipped = new Skipped('line', options);
  let [sourceCount, targetCount] = [0, 0];
  let isUneven = false;
  try {
    for (let line = 1; ; line++) {
      const [left, right] = [await sources.next(), await targets.next()];
      if (left.done && right.done) break;
      if (!left.done) sourceCount = line;
      if (!right.done) targetCount = line;
      if (left.value && right.value) yield { source: left.value, target: right.value };
      else if (left.value || right.value) {
        skipped.add('that only one file fills', { file: (left.value ? target : source).file, line });
      }
      // Blank lines at the end of the longer file do no harm.
      if ((left.done || right.done) && (left.value || right.value)) isUneven = true;
    }
  } finally {
    await Promise.all([sources.return(), targets.return()]);
  }
  if (isUneven) {
    throw new InputError(
      `parallel files need equally many lines, but ${source.file} has ${sourceCount} and ${target.file} has ${targetCount}`,
    );
  }
  skipped.report();
}

async function* trimmedLines({ batches }: OpenFile): AsyncGenerator<string, void> {
  for await (const batch of batches) for (const { text } of batch) yield text.trim();
}
