import lunr from 'lunr';
import { get } from 'node:http';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { exportSite } from '../../src/web/export.js';
import { lunrPlugin } from '../../src/web/lunr-plugin.js';
import { serve } from '../../src/web/server.js';
import { folderWith } from '../support/files.js';
import { searcherOn } from '../support/indexes.js';

const TEXTS = { a: 'river river river', b: 'river river bank', c: 'river bank town' };

describe('the JSON API', () => {
  let server;
  beforeAll(async () => {
    server = await serve(await searcherOn('en', TEXTS), { port: 0 });
  });
  afterAll(() => server.close());

  async function ask(path, options) {
    const response = await fetch(server.url + path, options);
    return { status: response.status, ...(await response.json()) };
  }

  it('listens on loopback, and describes the index', async () => {
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(await ask('api/info')).toEqual({ status: 200, documents: 3, language: 'en', profile: 'text' });
  });

  it('searches across languages, a page at a time', async () => {
    expect(await ask('api/search?q=नदी&top=2')).toMatchObject({
      query: { from: 'hi' },
      hits: [{ id: 'a' }, { id: 'b' }],
      more: true,
    });
    expect(await ask('api/search?q=नदी&top=2&offset=2')).toMatchObject({ hits: [{ id: 'c' }], more: false });
  });

  it('gives a whole document with its matches', async () => {
    expect(await ask('api/document?id=c&q=banks')).toEqual({
      status: 200,
      id: 'c',
      text: TEXTS.c,
      highlights: [[6, 10]],
    });
  });

  it.each([
    [`api/search?q=${'a'.repeat(501)}`, 400, 'at most 500'],
    ['api/search?q=a&top=51', 400, 'top must be'],
    ['api/search?q=a&offset=-1', 400, 'offset must be'],
    ['api/search?q=a&top=x', 400, 'top must be'],
    ['api/search?q=a&from=hindi', 400, 'from must be'],
    ['api/document?id=lost', 404, 'no document'],
    ['..%2fpackage.json', 404, 'no such page'],
  ])('refuses %.40s', async (path, status, reason) => {
    expect(await ask(path)).toEqual({ status, error: expect.stringContaining(reason) });
  });

  it('refuses other methods, and a name that is not its own', async () => {
    expect((await ask('api/info', { method: 'POST' })).status).toBe(405);
    const response = await new Promise((resolve) =>
      get(server.url, { headers: { host: 'other.invalid' } }, resolve),
    );
    expect(response.resume().statusCode).toBe(403);
  });

  it('says when the port is taken', async () => {
    const port = Number(new URL(server.url).port);
    await expect(serve(await searcherOn('en', TEXTS), { port })).rejects.toThrow(
      'choose another with --port',
    );
  });

  it('logs a failure, and keeps its cause from the visitor', async () => {
    const warnings = [];
    const broken = await serve(await searcherOn('en', TEXTS, { dictionaries: ['secret.tsv'] }), {
      port: 0,
      warn: (message) => warnings.push(message),
    });
    const response = await fetch(`${broken.url}api/search?q=नदी`);
    expect([response.status, await response.text(), warnings]).toEqual([
      500,
      expect.not.stringContaining('secret'),
      ['secret.tsv: no such file'],
    ]);
    await broken.close();
  });
});

describe('export', () => {
  it("leaves someone else's folder alone, and refuses more text than a browser can hold", async () => {
    await expect(
      exportSite((await searcherOn('en', TEXTS)).engine, folderWith({ 'index.html': 'mine' })),
    ).rejects.toThrow('not empty');
    const { engine } = await searcherOn('en', { long: 'word '.repeat(800_001) });
    await expect(exportSite(engine, folderWith())).rejects.toThrow('use "setu serve"');
  });
});

describe('the lunr plugin', () => {
  function refsFound(plugin, texts, query) {
    const built = lunr(function () {
      this.use(plugin);
      this.field('text');
      texts.forEach((text, id) => this.add({ id, text }));
    });
    return plugin.search(lunr.Index.load(JSON.parse(JSON.stringify(built))), query).map(({ ref }) => ref);
  }

  it('finds Hindi words, and reads nothing as syntax', () => {
    const texts = ['भारत महान', 'लड़कियाँ खेलीं', undefined];
    expect(refsFound(lunrPlugin('hi'), texts, 'title:भारत^2 *')).toEqual(['0']);
    expect(refsFound(lunrPlugin('hi'), texts, 'लडकी')).toEqual(['1']);
    expect(refsFound(lunrPlugin('hi'), texts, '?')).toEqual([]);
  });

  it('matches lyrics across scripts', () => {
    expect(
      refsFound(
        lunrPlugin('hi', 'lyrics'),
        ['सूनी गली में शाम', 'छत पे उतरी चाँदनी'],
        'chat pe utari chaandni',
      )[0],
    ).toBe('1');
  });
});
