import { setTimeout as sleep } from 'node:timers/promises';

export const TOO_MANY_REQUESTS = 429;

const FIRST_PAUSE_MS = 100;
/** The pauses add up to about a minute and a quarter. */
const MOST_PAUSES = 9;

/** Paces the attempts at one piece of work for a busy cluster. */
export class BackOff {
  private pauses = 0;

  /** Waits twice as long each time, with jitter so that requests spread out. False when it is time to give up. */
  async pause(): Promise<boolean> {
    if (this.pauses === MOST_PAUSES) return false;
    await sleep(FIRST_PAUSE_MS * 2 ** this.pauses++ * (1 + Math.random()));
    return true;
  }
}
