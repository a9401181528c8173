import type { Engine } from '../engine.js';
import { indexedTexts } from '../indexed-text.js';
import { soundTrack, type SoundTrack, withoutRepeatedLines } from './sound-track.js';

/** About 20,000 songs, at two bytes a letter. */
const REMEMBERED_LETTERS = 10_000_000;

/** Songs' tracks by id. One keystroke brings up much the same songs as the last. */
export class TrackCache {
  private tracks = new Map<string, SoundTrack>();
  private letterCount = 0;

  constructor(private readonly engine: Pick<Engine, 'documents'>) {}

  async of(ids: readonly string[]): Promise<SoundTrack[]> {
    // A full map is replaced, not cleared, since another search may be waiting with it.
    if (this.letterCount > REMEMBERED_LETTERS) {
      this.tracks = new Map();
      this.letterCount = 0;
    }
    const { tracks } = this;
    const missing = ids.filter((id) => !tracks.has(id));
    for (const [index, song] of (await this.engine.documents(missing)).entries()) {
      const { letters, gaps } = soundTrack(
        song ? indexedTexts(song, 'lyrics').map(withoutRepeatedLines) : [],
      );
      tracks.set(missing[index]!, { letters, gaps });
      this.letterCount += letters.length;
    }
    return ids.map((id) => tracks.get(id)!);
  }
}
