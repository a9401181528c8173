import type { Rewrite } from '../../text/rewrites.js';
import type { Script } from '../../text/script.js';
import { fromDevanagari, isBrahmic } from '../letters/brahmic.js';

/*
 * Urdu joins and parts words differently from the other scripts. While its words are being spelt, a phrase marks
 * their links in no script: + is the izafat, & is the Persian "and", and = stands before an ending.
 */

export const BEFORE_READING_URDU: readonly Rewrite[] = [
  [/\u0650 /g, '+'],
  [/(?:\u06c2|\u06c0|ہ\u0654) /g, 'ہ+'],
  [/ و /g, '&'],
  // The future's ending, after a verb.
  [/(?<=[ےںوؤ]) (?=گ[ایے]( |$))/g, '='],
];

export const BEFORE_WRITING_URDU: Partial<Record<Script, readonly Rewrite[]>> = {
  Devanagari: [
    [/-ए-/g, '+'],
    [/-ओ-/g, '&'],
    // The future's ending stands apart. ओमेगा, मूंगा and योगी only look like futures.
    [/(?<=[ूऊ][ंँ]|[ेए][ंँ]?|(?:^| )हों?)(?<!मे|मूं|मूँ)(?=ग[ाीे]( |$))|(?<=[ोओ])(?=गे( |$))/g, ' '],
    // So does a pronoun's postposition.
    [/(?<=(?:^| )(?:[इउ][सन]|[जक]िस|जिन|मैं|हम|तुम|आप|मुझ|सब|[इउ]न्हों))(?=(?:ने|क[ाीेो]|से|में|लिए)( |$))/g, ' '],
  ],
  Latin: [
    [/-e-/g, '+'],
    [/-o-/g, '&'],
    // The same two rules, which spare omega, challenge and revenge.
    [/(?<=[a-z](?:un|oon|e)|\bhon?)(?<!me)(?=g[ai]\b)|(?<=[a-z](?:en|o)|\bhon)(?<!llen|reven)(?=ge\b)/g, ' '],
    [/(?<=\b(?:[iu]s|un|[jk]is|hum|tum|aap|mujh|sab|[iu]nhon))(?=(?:ne|k[aieo]|se|liye)\b)/g, ' '],
    [/\bmaine\b/g, 'main ne'],
  ],
};

export const AFTER_WRITING_URDU: readonly Rewrite[] = [
  // The izafat is a hamza on a final heh, a hamza and yeh after a vowel, and otherwise a zer.
  [/ہ\+/g, '\u06c2 '],
  [/(?<=[او])\+/g, 'ئے '],
  [/\+/g, '\u0650 '],
  [/&/g, ' و '],
];

export function afterReadingUrdu(script: Script): Rewrite[] {
  const [izafat, and] = isBrahmic(script) ? fromDevanagari('एओ', script) : 'eo';
  return [
    [/\+/g, `-${izafat}-`],
    [/&/g, `-${and}-`],
    [/=/g, ''],
  ];
}
