import { parentPort, workerData } from 'node:worker_threads';
import type { AnalyzerSpec } from '../../text/analyzer.js';
import { restoreAnalyzer } from '../../text/analyzers.js';
import type { Records } from './records.js';
import { TermCounter } from './term-counter.js';

const counter = new TermCounter(restoreAnalyzer(workerData as AnalyzerSpec));

parentPort!.on('message', (records: Records) => {
  const counted = counter.count(records);
  const { terms, frequencies } = counted.counts;
  parentPort!.postMessage(counted, [records.bytes.buffer, terms.buffer, frequencies.buffer]);
});
