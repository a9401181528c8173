import type { Method } from './method.js';

/** Every method that can be trained, by the name that its model files carry. Each is loaded when first used. */
export const METHODS = new Map<string, () => Promise<{ method: Method }>>([
  ['joint', () => import('./joint/method.js')],
  ['combined', () => import('./combined/method.js')],
  ['phrase', () => import('./phrase/method.js')],
  ['crf', () => import('./crf/method.js')],
  ['maxent', () => import('./maxent/method.js')],
  ['syllable', () => import('./syllable/method.js')],
  ['letters', () => import('./letters/method.js')],
  ['rules', () => import('./rules/method.js')],
]);
