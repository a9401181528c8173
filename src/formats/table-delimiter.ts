import { addTo } from '../collections.js';
import type { Line } from './lines.js';

/** Stands for any run of white space. */
export const SPACES = ' ';
export const TAB = '\t';
/** Excel's way of naming the delimiter, on the first line. */
export const DELIMITER_LINE = /^"?sep=([\t,;|])"?\s*$/i;

const SAMPLE_CHARACTERS = 1 << 16;
const QUOTED_CELL = /"(?<=(?:^|[\t,;]) ?")[^"]*(?:""[^"]*)*(?:"(?= *(?:[\t,;]|$))|(?![^]))/gm;

/** Tabs if half the lines have one; else the mark that splits the most lines alike; else `fallback`. */
export function sniffDelimiter(head: readonly Line[], fallback: string): string {
  const declared = DELIMITER_LINE.exec(head[0]?.text ?? '')?.[1];
  if (declared) return declared;
  const texts = head.map(({ text }) => text.slice(0, SAMPLE_CHARACTERS)).filter((text) => !/^#\s/.test(text));
  const sample = texts.join('\n').slice(0, SAMPLE_CHARACTERS);
  const filled = (text: string): string[] => text.split('\n').flatMap((line) => line.trim() || []);
  const mostHave = (lines: string[], mark: string): boolean =>
    2 * lines.filter((line) => line.includes(mark)).length >= lines.length;

  const lines = filled(sample.replace(QUOTED_CELL, '""'));
  if (mostHave(lines, TAB)) return TAB;
  // A tie goes to semicolons, since their files have decimal commas.
  const best = linesSplitAlike(lines, ';') >= linesSplitAlike(lines, ',') ? ';' : ',';
  if (mostHave(lines, best)) return best;
  return lines.some((line) => line.includes(TAB)) && !mostHave(lines, SPACES) ? TAB : fallback;
}

function linesSplitAlike(lines: readonly string[], delimiter: string): number {
  const linesByWidth = new Map<number, number>();
  for (const line of lines) addTo(linesByWidth, line.split(delimiter).length);
  linesByWidth.delete(1);
  return Math.max(0, ...linesByWidth.values());
}
