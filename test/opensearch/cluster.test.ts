import { afterAll, describe, it } from 'vitest';
import { requireLoopback } from '../../scripts/opensearch/cluster.js';
import { testCommands } from './commands.js';
import { testFaults } from './faults.js';
import { testLoading } from './loading.js';
import { testRanking } from './ranking.js';
import { testServing } from './serving.js';
import { testStored } from './stored.js';
import { CLUSTER, deleteIndexes } from './support.js';

// These share one file, and so run in turn, because one of them stops a node.
if (CLUSTER) {
  requireLoopback(CLUSTER);
  afterAll(deleteIndexes);
  describe('ranking on OpenSearch', testRanking);
  describe('loading into OpenSearch', testLoading);
  describe('commands on OpenSearch', testCommands);
  describe('serving from OpenSearch', testServing);
  describe('stored OpenSearch indexes', testStored);
  describe('faults of OpenSearch', testFaults);
} else {
  process.stderr.write(
    'Skipping the tests on a real cluster: OPENSEARCH_URL is not set (see docs/opensearch.md).\n',
  );
  it.skip('OpenSearch on a real cluster, which needs OPENSEARCH_URL');
}
