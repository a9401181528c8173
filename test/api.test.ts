import { describe, expect, it } from 'vitest';
import * as library from '../src/index.js';
import * as lunrPlugin from '../src/web/lunr-plugin.js';
import { setu } from './support/setu.js';

// These names are released. Add to the lists; never take anything out of them.

const EXPORTS = `InputError Interpreter Searcher UsageError Vocabulary alignText assessTransliterator buildIndex compareRuns
  createAnalyzer crossValidate evaluate exportSite formatComparison formatExperiment loadLabeller loadTextTransliterator
  loadTransliterator looksRomanisedHindi minePairs openIndex openModel readDictionary readDocuments readExperiment
  readModelFile readPairs readParallel readQrels readRun readTopics readWordCounts runExperiment serve trainModel
  translationTable writeModelFile writeRun`;

const TRANSLATION = 'from dictionary no-bundled-dictionary transliterator preset without encoding';
const FLAGS = {
  init: '',
  index: 'lang out profile engine url shards replicas threads encoding',
  search: `${TRANSLATION} top ranker explain json`,
  run: `${TRANSLATION} topics out fields depth ranker threads tag`,
  eval: 'level_for_rel Max_retrieved_per_topic Judged_docs_only measure query_eval_wanted nosummary complete_rel_info_wanted',
  compare: 'measure format json trials seed',
  experiment: 'out',
  translate: `${TRANSLATION} to index json`,
  transliterate: 'from to transliterator top text timeout encoding',
  train: '',
  'train joint': 'pairs from to words source-words out',
  'train rules': 'rules from to words out',
  assess: 'pairs from to transliterator cross-validate folds words origins rules errors tables format json',
  pairs: '',
  'pairs generate': 'from to top out',
  'pairs cover': 'from to size out',
  mine: '',
  'mine translations': 'from to out',
  'mine rules': 'from to out equivalences threshold',
  label: 'method gold',
  serve: `${TRANSLATION} port host`,
  export: 'out',
};

const list = (names) => names.split(/\s+/).filter(Boolean);

it('exports exactly the public names', () => {
  expect(Object.keys(library).sort()).toEqual(list(EXPORTS));
  expect(Object.keys(lunrPlugin)).toEqual(['lunrPlugin']);
  expect(Object.getOwnPropertyNames(library.Searcher.prototype)).toEqual(
    expect.arrayContaining(['interpret', 'interpretTopics', 'search', 'run']),
  );
});

describe.each(Object.entries(FLAGS))('setu %s', (command, flags) => {
  it('has its flags, and an example in its help', () => {
    const { status, stdout } = setu([...command.split(' '), '--help']);
    expect(status).toBe(0);
    expect(stdout.match(/(?<=^ {2}(-\w, )?--)[\w-]+/gm)).toEqual(expect.arrayContaining(list(flags)));
    expect(stdout).toMatch(new RegExp(`Examples?:\\n[^]*  setu ${command}`));
  });
});
