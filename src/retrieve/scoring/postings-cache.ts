import type { TermGroup } from '../engine.js';
import type { Collection } from './collection.js';
import { intersect, NO_POSTINGS, type Postings } from './postings.js';

const CAPACITY_BYTES = 128 * 1024 * 1024;
const BYTES_PER_POSTING = 8;
const BYTES_PER_ENTRY = 400;

/** Keeps decoded lists, since translation and ranking ask for the same ones, and so do a batch's topics. */
export class PostingsCache {
  private readonly lists = new Map<string, Postings>();
  private bytes = 0;

  constructor(private readonly collection: Collection) {}

  /** The documents that hold every term of the group, each with the frequency of the rarest. */
  of(group: TermGroup): Postings {
    return group.length === 0 ? NO_POSTINGS : group.map((term) => this.ofTerm(term)).reduce(intersect);
  }

  private ofTerm(term: string): Postings {
    let postings = this.lists.get(term);
    if (postings) return postings;
    if (this.bytes > CAPACITY_BYTES) {
      this.lists.clear();
      this.bytes = 0;
    }
    postings = this.collection.postings(term);
    this.lists.set(term, postings);
    this.bytes += BYTES_PER_ENTRY + BYTES_PER_POSTING * postings.documents.length;
    return postings;
  }
}
