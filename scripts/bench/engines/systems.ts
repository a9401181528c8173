import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { lazy } from '../../../src/collections.js';
import { CACHE, type Language } from './collections.js';
import { setu, type Call } from '../support/measure.js';

export interface Job {
  readonly language: Language;
  readonly collection: string;
  readonly index: string;
  readonly topics: string;
  readonly run: string;
}

/** The ways in which a system can do each half of the job. The quickest counts. */
export interface System {
  readonly label: string;
  index(job: Job): Call[];
  run(job: Job): Call[];
}

const JARS = '/usr/share/java';
const GARBAGE_COLLECTORS = ['-XX:+UseParallelGC', '-XX:+UseG1GC'];
const HIT_COLLECTORS = ['exhaustive', 'pruning'];

const peerPath = (name: string): string => fileURLToPath(new URL(`peers/${name}`, import.meta.url));
const indexArguments = ({ language, index, collection }: Job): string[] => [
  'index',
  language,
  index,
  collection,
];
const runArguments = ({ language, index, topics, run }: Job): string[] => [
  'run',
  language,
  index,
  topics,
  run,
];

/** Compiles the Lucene side, outside any timing. */
const luceneClassPath = lazy(() => {
  const jars = readdirSync(JARS).filter((name) => /^lucene-(core|analyzers-common)-8[\d.]+jar$/.test(name));
  if (jars.length === 0)
    throw new Error('Lucene is missing: install liblucene8-java, or choose other --systems');
  const classes = join(CACHE, 'classes');
  const classPath = [classes, ...jars.map((name) => join(JARS, name))].join(':');
  execFileSync('javac', ['-cp', classPath, '-d', classes, peerPath('LucenePeer.java')], { stdio: 'inherit' });
  return classPath;
});

function lucene(parameters: string[]): Call[] {
  return GARBAGE_COLLECTORS.map((flag) => [
    'java',
    flag,
    '-cp',
    luceneClassPath(),
    'LucenePeer',
    ...parameters,
  ]);
}

function peer(label: string, program: Call): System {
  return {
    label,
    index: (job) => [[...program, ...indexArguments(job)]],
    run: (job) => [[...program, ...runArguments(job)]],
  };
}

function inMemoryPeer(library: string): System {
  return peer(library, [
    process.execPath,
    '--max-old-space-size=8192',
    '--import=tsx',
    peerPath('in-memory.ts'),
    library,
  ]);
}

export const SYSTEMS = {
  setu: {
    label: 'setu',
    index: ({ collection, language, index }) => [
      setu('index', collection, '--lang', language, '--out', index),
    ],
    run: ({ index, topics, run }) => [setu('run', index, '--topics', topics, '--out', run)],
  },
  lucene: {
    label: 'Lucene',
    index: (job) => lucene(indexArguments(job)),
    run: (job) => HIT_COLLECTORS.flatMap((collector) => lucene([...runArguments(job), collector])),
  },
  tantivy: peer('tantivy', [process.env.PYTHON ?? 'python3', peerPath('tantivy_peer.py')]),
  lunr: inMemoryPeer('lunr'),
  minisearch: inMemoryPeer('MiniSearch'),
} satisfies Record<string, System>;

export type SystemName = keyof typeof SYSTEMS;
