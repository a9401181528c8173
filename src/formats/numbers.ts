import type { Reporting } from '../reporting.js';

const DECIMAL = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^[1-9]\d{0,2}([,.'\s])(\d{2,3}\1){0,6}\d{3}$/;

/** A finite number with a decimal point or a decimal comma. Unlike `Number`, this refuses "", "0x10" and "Infinity". */
export function parseDecimal(text: string): number | undefined {
  if (!DECIMAL.test(text)) return undefined;
  const value = Number(text.includes(',') ? text.replace(',', '.') : text);
  return Number.isFinite(value) ? value : undefined;
}

/** A count, in which `1,234` and `1,00,000` are whole numbers. It may have a fraction, as in `0.125` or `2,5`. */
export function parseCount(text: string): number | undefined {
  const isGrouped = GROUPED.test(text) && !/^\d+\.\d+$/.test(text);
  const count = parseDecimal(isGrouped ? text.replace(/\D/g, '') : text);
  return count !== undefined && count >= 0 ? count : undefined;
}

/** `parseCount` for a whole file, which warns once if a count such as `1.200` could mean two things. */
export function countParser(
  file: string,
  { warn }: Reporting,
): (text: string, line: number) => number | undefined {
  let warned = false;
  return (text, line) => {
    if (!warned && /^[1-9]\d{0,2}\.(?!000)\d{3}$/.test(text)) {
      warned = true;
      warn?.(
        `${file}:${line}: the count ${text} is read as a fraction; if its point marks thousands, leave it out`,
      );
    }
    return parseCount(text);
  };
}

/** As C's printf writes it. `toFixed` differs on an exact half, such as 1/32, which C rounds to the even digit. */
export function formatFixed(value: number, digits: number): string {
  const isExactHalf = Math.abs(value * 2 ** (digits + 1)) % 2 === 1;
  const scale = 10 ** digits;
  return (isExactHalf ? (2 * Math.round((value * scale) / 2)) / scale : value).toFixed(digits);
}
