import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../support/files.js';
import { ROOT } from '../support/setu.js';

test('a suite that lacks its cluster, peer or data says so without a stack trace, and the next one runs', () => {
  const data = folderWith({
    'pairs/dakshina/hi.train.tsv': 'कमल\tkamal\t1\n',
    'pairs/dakshina/hi.dev.tsv': 'जल\tjal\t1\n',
    'frequency/hi.tsv': 'कमल\t5\n',
  });
  const suites = ['opensearch', 'trec-eval', 'transliteration', 'segments'];
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import=tsx', 'scripts/quality/main.ts', data, ...suites],
    {
      cwd: ROOT,
      encoding: 'utf8',
      env: { ...process.env, OPENSEARCH_URL: '', PYTHON: join(data, 'no-python') },
    },
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/^opensearch: .*set OPENSEARCH_URL/m);
  expect(stderr).toMatch(/^trec-eval: .*pip install pytrec-eval-terrier/m);
  expect(stderr).toMatch(/^transliteration: .*pip install phonetisaurus/m);
  expect(stderr).toMatch(/^segments: .*te\.train\.tsv/m);
  expect(stderr).not.toMatch(/^\s+at /m);
});
