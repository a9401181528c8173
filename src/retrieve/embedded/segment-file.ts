import { closeSync, openSync, rmSync } from 'node:fs';
import { withRoom } from '../indexing/growing.js';
import { readInto, writeFully } from '../storage/bytes.js';
import type { Segment } from './inverter.js';

const LONG_LIST_BYTES = 64;

/** Where a segment's two arrays are in the file. */
interface Placement {
  readonly termCount: number;
  readonly boundsAt: number;
  readonly bytesAt: number;
}

/** A scratch file that keeps segments out of memory until they are merged. */
export class SegmentFile {
  private readonly descriptor: number;
  private readonly placements: Placement[] = [];
  private length = 0;
  /** By term, over all segments. */
  private listBytes = new Float64Array(0);

  constructor(private readonly path: string) {
    this.descriptor = openSync(path, 'wx+');
  }

  add({ bytes, bounds }: Segment): void {
    const termCount = bounds.length - 1;
    writeFully(this.descriptor, bounds);
    writeFully(this.descriptor, bytes);
    this.placements.push({ termCount, boundsAt: this.length, bytesAt: this.length + bounds.byteLength });
    this.length += bounds.byteLength + bytes.length;
    const listBytes = (this.listBytes = withRoom(this.listBytes, termCount));
    for (let term = 0; term < termCount; term++) listBytes[term]! += bounds[term + 1]! - bounds[term]!;
  }

  /** In what `merge` gives, term n's list lies between bounds n and n + 1. */
  mergedBounds(): Float64Array {
    const bounds = new Float64Array((this.placements.at(-1)?.termCount ?? 0) + 1);
    for (let term = 1; term < bounds.length; term++)
      bounds[term] = bounds[term - 1]! + this.listBytes[term - 1]!;
    return bounds;
  }

  /** Every term's whole list, in pieces of about `pieceBytes`. There is at least one piece. */
  *merge(pieceBytes: number): Iterable<Uint8Array> {
    const bounds = this.mergedBounds();
    const termCount = bounds.length - 1;
    let first = 0;
    do {
      let end = first;
      while (end < termCount && bounds[end]! - bounds[first]! < pieceBytes) end++;
      yield this.mergeTerms(first, end, bounds);
      first = end;
    } while (first < termCount);
  }

  remove(): void {
    closeSync(this.descriptor);
    rmSync(this.path, { force: true });
  }

  private mergeTerms(first: number, end: number, bounds: Float64Array): Uint8Array {
    const merged = new Uint8Array(bounds[end]! - bounds[first]!);
    const positions = new Uint32Array(end - first).map((_, term) => bounds[first + term]! - bounds[first]!);
    for (const placement of this.placements) {
      if (first < placement.termCount) appendLists(this.readTerms(placement, first, end), merged, positions);
    }
    return merged;
  }

  /** The part of a segment from term `first` up to `end`, or to its own last term. Its bounds stay the segment's. */
  private readTerms({ termCount, boundsAt, bytesAt }: Placement, first: number, end: number): Segment {
    const bounds = new Uint32Array(Math.min(end, termCount) - first + 1);
    readInto(bounds, this.descriptor, boundsAt + first * Uint32Array.BYTES_PER_ELEMENT);
    const start = bounds[0]!;
    const bytes = readInto(new Uint8Array(bounds.at(-1)! - start), this.descriptor, bytesAt + start);
    return { bytes, bounds };
  }
}

/** Most lists are a few bytes long, for which a loop is quicker than a call to copy them. */
function appendLists({ bytes, bounds }: Segment, merged: Uint8Array, positions: Uint32Array): void {
  for (let term = 0, from = 0; term < bounds.length - 1; term++) {
    const end = bounds[term + 1]! - bounds[0]!;
    let to = positions[term]!;
    positions[term] = to + end - from;
    if (end - from > LONG_LIST_BYTES) merged.set(bytes.subarray(from, end), to);
    else while (from < end) merged[to++] = bytes[from++]!;
    from = end;
  }
}
