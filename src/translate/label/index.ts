import { lazy } from '../../collections.js';
import { UsageError } from '../../errors.js';
import { readModelFile } from '../../formats/model-file.js';
import { inContext } from './in-context.js';
import { Labeller } from './labeller.js';
import { Lexicon, LEXICON_FILE } from './lexicon.js';

export { assessLabeller } from './assess.js';
export type { Label, Labeller } from './labeller.js';
export { looksRomanisedHindi } from './romanised-hindi.js';

export const LABELLING_METHODS = ['default', 'paper'] as const;
export type LabellingMethodName = (typeof LABELLING_METHODS)[number];

const loadLexicon = lazy(async () => Lexicon.read(await readModelFile(LEXICON_FILE)));

/** The bundled model is read on first use, and only once. */
export async function loadLabeller(method: LabellingMethodName = 'default'): Promise<Labeller> {
  if (!LABELLING_METHODS.includes(method)) {
    throw new UsageError(`the labelling method must be one of ${LABELLING_METHODS.join(', ')}`);
  }
  const lexicon = await loadLexicon();
  if (method === 'default') return new Labeller(inContext(lexicon), lexicon);
  const { loadPaperMethod } = await import('./paper.js');
  return new Labeller(await loadPaperMethod(lexicon), lexicon);
}
