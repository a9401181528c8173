import { build } from 'esbuild';
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { buildLunrData } from '../../src/retrieve/lunr/engine.js';
import { createAnalyzer } from '../../src/text/analyzers.js';
import { ROOT } from '../support/setu.js';
import { documentsOf, idsFound } from './support.js';

it("answers from plain JSON, bundled for a browser and run without any of Node's globals", async () => {
  const { outputFiles } = await build({
    entryPoints: [`${ROOT}src/retrieve/lunr/engine.ts`],
    bundle: true,
    platform: 'browser',
    globalName: 'setu',
    write: false,
  });
  const json = JSON.stringify(
    buildLunrData(documentsOf({ a: 'भारत महान', b: 'नया देश' }), createAnalyzer('hi')),
  );
  const engine = runInNewContext(`${outputFiles[0].text}; setu.lunrEngine(JSON.parse(json))`, { json });
  expect(await idsFound(engine, 'भारत')).toEqual(['a']);
  expect(await engine.cooccurrences([['भारत'], ['देश']])).toEqual([
    [1, 0],
    [0, 1],
  ]);
});
