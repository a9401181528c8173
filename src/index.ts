// The public API. Whatever is named here keeps working in every later release; the rest of src/ may change.

export { InputError, UsageError } from './errors.js';
export type { Reporting } from './reporting.js';

// Text
export type { Analyzer, Profile } from './text/analyzer.js';
export { createAnalyzer } from './text/analyzers.js';
export { Vocabulary } from './text/vocabulary.js';

// Files
export { readDictionary } from './formats/dictionary/index.js';
export { readDocuments } from './formats/documents/index.js';
export { type Model, readModelFile, writeModelFile } from './formats/model-file.js';
export { readPairs } from './formats/pairs.js';
export { readParallel } from './formats/parallel.js';
export { readQrels } from './formats/qrels.js';
export type {
  DictionaryEntry,
  Direction,
  Document,
  Hit,
  Qrels,
  ReadOptions,
  Run,
  Topic,
  WordPair,
} from './formats/records.js';
export { readRun, writeRun } from './formats/run.js';
export { readTopics } from './formats/topics.js';
export { readWordCounts } from './formats/word-list.js';

// Evaluation
export { compareRuns, type Comparison } from './evaluate/compare.js';
export { formatComparison } from './evaluate/comparison-format.js';
export { evaluate, type Evaluation } from './evaluate/evaluate.js';

// Transliteration
export { type Assessment, assessTransliterator } from './transliterate/assess/assessment.js';
export { crossValidate } from './transliterate/assess/cross-validation.js';
export { loadTransliterator } from './transliterate/load.js';
export type { TrainingData } from './transliterate/method.js';
export { openModel, trainModel } from './transliterate/models.js';
export { loadTextTransliterator } from './transliterate/running-text/text-transliterator.js';
export type { Candidate, TransliterateOptions, Transliterator } from './transliterate/transliterator.js';

// Mining
export { alignText } from './mine/aligned-text.js';
export { minePairs } from './mine/mine-pairs.js';
export { translationTable } from './mine/translation-table.js';

// Retrieval
export { buildIndex, type BuildOptions } from './retrieve/build.js';
export type { Engine, RankOptions } from './retrieve/engine.js';
export { openIndex } from './retrieve/open.js';
export type { SearchHit } from './retrieve/search-hits.js';
export type { Snippet } from './retrieve/snippet.js';
export type { Alternative, Clause, StructuredQuery } from './retrieve/structured-query.js';

// Translation and search
export { Interpreter } from './translate/interpreter.js';
export type { TranslationOptions } from './translate/knowledge.js';
export { type Labeller, loadLabeller, looksRomanisedHindi } from './translate/label/index.js';
export {
  type RunOptions,
  type RunResult,
  Searcher,
  type SearchOptions,
  type SearchResult,
} from './translate/searcher.js';
export type { Translation } from './translate/translator.js';

// Experiments and the page
export { readExperiment } from './experiment/file.js';
export { type ExperimentResult, runExperiment } from './experiment/run.js';
export type { Experiment } from './experiment/schema.js';
export { formatExperiment } from './experiment/tables.js';
export { exportSite } from './web/export.js';
export { type SearchServer, serve } from './web/server.js';
