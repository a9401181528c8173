import { setTimeout } from 'node:timers/promises';
import { expect, it, onTestFinished } from 'vitest';
import { Searcher } from '../../src/translate/searcher.js';
import { serve } from '../../src/web/server.js';
import { documentsOf, engineWith, opened } from '../retrieve/support.js';
import { clusterFolder, forward, load, namesOf, proxyFor, rest } from './support.js';

const NEWS = documentsOf({
  flood: 'The river rose over the city.',
  match: 'The city won the cricket match.',
});

/** Asks a server on the engine for JSON. */
async function served(engine) {
  const server = await serve(new Searcher(engine), { port: 0 });
  onTestFinished(() => server.close());
  return async (path) => {
    const response = await fetch(`${server.url}api/${path}`);
    return { status: response.status, ...(await response.json()) };
  };
}

async function loaded(options) {
  const folder = clusterFolder();
  await load(NEWS, folder, options);
  return { folder, engine: await opened(folder) };
}

export function testServing() {
  it('answers as the embedded engine does', async () => {
    const [ask, askEmbedded] = [await served((await loaded()).engine), await served(await engineWith(NEWS))];
    expect((await ask('search?q=शहर की नदी')).hits.map(({ id }) => id)).toEqual(['flood', 'match']);
    for (const path of [
      'info',
      'search?q=शहर की नदी',
      'search?q=city&top=1&offset=1',
      'document?id=flood&q=नदी',
    ])
      expect(await ask(path)).toEqual({ ...(await askEmbedded(path)), status: 200 });
  });

  it('moves on to a new load, and fails once the cluster has lost that', async () => {
    const { folder, engine } = await loaded();
    const ask = await served(engine);
    expect((await ask('search?q=नदी')).hits).toMatchObject([{ id: 'flood' }]);
    await load(documentsOf({ drought: 'The river ran dry.' }), folder);
    expect((await ask('search?q=नदी')).hits).toMatchObject([{ id: 'drought' }]);
    await rest('DELETE', (await namesOf(folder)).index);
    expect(await ask('search?q=नदी')).toMatchObject({ status: 500 });
  });

  it('has at most eight searches under way, however many people ask', async () => {
    const underWay = { now: 0, most: 0 };
    const url = await proxyFor('_search', async (request) => {
      underWay.most = Math.max(underWay.most, ++underWay.now);
      const [answer] = await Promise.all([forward(request), setTimeout(30)]);
      underWay.now--;
      return answer;
    });
    const { engine } = await loaded({ url });
    const answers = await Promise.all(Array.from({ length: 30 }, () => engine.cooccurrences([['citi']])));
    expect(answers).toEqual(Array(30).fill([[2]]));
    expect(underWay.most).toBeLessThanOrEqual(8);
  });
}
