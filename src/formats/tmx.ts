import { InputError } from '../errors.js';
import { baseLanguage } from '../text/script.js';
import type { OpenFile } from './lines.js';
import type { SentencePair } from './parallel.js';
import type { Direction, ReadOptions } from './records.js';
import { Skipped } from './skipped.js';
import { children, readXmlRecords, textIn } from './xml.js';

/** These hold the original document's markup, not its text. */
const NATIVE_CODE = ['bpt', 'ept', 'it', 'ph', 'ut'];

/** The translation units of a TMX file that have both languages. */
export async function* readTmx(
  opened: OpenFile,
  { from, to }: Direction,
  options: ReadOptions,
): AsyncGenerator<SentencePair> {
  const { file } = opened;
  const wanted = [from, to].map((tag) => [tag.toLowerCase(), baseLanguage(tag)] as const);
  const skipped = new Skipped('translation unit', options);
  const seen = new Set<string>();
  let kept = 0;
  for await (const unit of readXmlRecords(opened, 'tu')) {
    const variants = children(unit, 'tuv').map((variant) => ({
      tag: (variant.attributes['xml:lang'] ?? variant.attributes.lang ?? '').toLowerCase(),
      text: children(variant, 'seg')
        .map((segment) => textIn(segment, NATIVE_CODE))
        .join(' '),
    }));
    const [source, target] = wanted.map(
      ([whole, language]) =>
        variants.find(({ tag }) => tag === whole) ??
        variants.find(({ tag }) => tag.split(/[-_]/)[0] === language),
    );
    if (source?.text && target?.text && source !== target) {
      kept++;
      yield { source: source.text, target: target.text };
    } else {
      skipped.add(`without both ${from} and ${to}`, { file, line: unit.line });
      for (const { tag } of variants) seen.add(tag);
    }
  }
  if (kept === 0) {
    const languages = seen.size > 0 ? `; its languages are ${[...seen].slice(0, 20).join(', ')}` : '';
    throw new InputError(`holds no translation units with both ${from} and ${to}${languages}`, { file });
  }
  skipped.report();
}
