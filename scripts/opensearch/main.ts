import { Argument, Command } from 'commander';
import { NODE_NAMES, type NodeName, startCluster, stopCluster, stopNode } from './cluster.js';

const program = new Command('tsx scripts/opensearch/main.ts').description(
  'Run a two-node OpenSearch cluster on 127.0.0.1, for tests. Needs Linux, JDK 17 and Maven.',
);
program
  .command('start')
  .description('start the nodes that are not running, and print the URL')
  .action(async () => console.log(await startCluster()));
program
  .command('stop')
  .description('stop the cluster and delete its data, or stop one node and keep its data')
  .addArgument(new Argument('[node]').choices(NODE_NAMES))
  .action((node?: NodeName) => (node ? stopNode(node) : stopCluster()));

await program.parseAsync().catch((error: Error) => program.error(error.message));
