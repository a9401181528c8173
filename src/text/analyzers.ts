import { InputError } from '../errors.js';
import type { Analyzer, AnalyzerSpec, Profile } from './analyzer.js';
import { LyricsAnalyzer } from './lyrics/lyrics-analyzer.js';
import { TextAnalyzer } from './text-analyzer.js';

/** The current analyzer of a profile. */
export function createAnalyzer(language: string, profile: Profile = 'text'): Analyzer {
  if (profile === 'lyrics') return new LyricsAnalyzer(language);
  if (profile !== 'text') throw new InputError(`there is no analyzer for the profile "${profile}"`);
  return new TextAnalyzer(language);
}

/** The analyzer that an index was built with. */
export function restoreAnalyzer({ language, profile, version }: AnalyzerSpec): Analyzer {
  const analyzer = createAnalyzer(language, profile);
  if (analyzer.spec.version !== version) {
    throw new InputError(`version ${version} of the ${profile} analyzer needs a newer release of setu`);
  }
  return analyzer;
}
