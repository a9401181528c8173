import { sum } from '../collections.js';
import { Vocabulary } from '../text/vocabulary.js';

/** A frequency is stored in one byte: minus its logarithm, in eighths. */
const STEPS_PER_NAT = 8;
const HEADER_BYTES = 5;

/** How common a language's words are. Stored as their number, the cost of an unlisted word, each cost, each word. */
export class WordFrequencies {
  private constructor(
    readonly vocabulary: Vocabulary,
    private readonly costs: Uint8Array,
    private readonly unlistedCost: number,
  ) {}

  /** An unlisted word counts a tenth as much as the rarest listed one. */
  static of(counts: ReadonlyMap<string, number>): WordFrequencies {
    const listed = [...counts.keys()].filter(
      (word) => counts.get(word)! > 0 && /^[\p{L}\p{M}]+$/u.test(word),
    );
    const vocabulary = Vocabulary.of(listed);
    const total = sum(listed.map((word) => counts.get(word)!));
    const rarest = listed.reduce((least, word) => Math.min(least, counts.get(word)!), total);
    const cost = (count: number) => Math.min(Math.round(Math.log(total / count) * STEPS_PER_NAT), 255);
    const costs = Uint8Array.from(vocabulary.sorted, (word) => cost(counts.get(word)!));
    return new WordFrequencies(vocabulary, costs, cost(rarest / 10));
  }

  static decode(section: Uint8Array): WordFrequencies {
    const bytes = Buffer.from(section.buffer, section.byteOffset, section.length);
    const wordsAt = HEADER_BYTES + bytes.readUInt32LE(0);
    const words = wordsAt < bytes.length ? bytes.toString('utf8', wordsAt).split('\n') : [];
    return new WordFrequencies(
      new Vocabulary(words),
      bytes.subarray(HEADER_BYTES, wordsAt),
      bytes.readUInt8(4),
    );
  }

  encode(): Uint8Array {
    const header = Buffer.alloc(HEADER_BYTES);
    header.writeUInt32LE(this.costs.length);
    header.writeUInt8(this.unlistedCost, 4);
    return Buffer.concat([header, this.costs, Buffer.from(this.vocabulary.sorted.join('\n'))]);
  }

  /** ln of the word's share of all words, over an unlisted word's share: 0 if it is not listed. */
  logGain(word: string): number {
    const { sorted } = this.vocabulary;
    let low = 0;
    let high = sorted.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (sorted[middle]! < word) low = middle + 1;
      else high = middle;
    }
    return sorted[low] === word ? (this.unlistedCost - this.costs[low]!) / STEPS_PER_NAT : 0;
  }

  /** ln of the word's share of all words. */
  logFrequency(word: string): number {
    return this.logGain(word) - this.unlistedCost / STEPS_PER_NAT;
  }
}
