import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { buildIndex } from '../../src/retrieve/build.js';
import { openIndex } from '../../src/retrieve/open.js';
import { Searcher } from '../../src/translate/searcher.js';
import { exportSite } from '../../src/web/export.js';
import { serve } from '../../src/web/server.js';
import { folderWith } from '../support/files.js';
import { searcherOn } from '../support/indexes.js';

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
    .find(existsSync);
if (!executablePath)
  console.warn('The browser tests are skipped: chromium is not on the PATH, and CHROMIUM is not set.');

const MARKUP = '<img src=x onerror="document.title=1">';
const SONGS = [
  {
    id: 'moon',
    title: 'चाँदनी',
    text: 'सूनी गली में शाम ढली\nछत पे उतरी चाँदनी\nकौन आया है',
    fields: { film: 'नीली हवेली' },
  },
  { id: 'rain', title: 'Sawan', text: 'bheegi chitthi laya sawan' },
  { id: '"><b>', title: MARKUP, text: `patang udi ${MARKUP} </script> ${'x'.repeat(300)}` },
  ...Array.from({ length: 12 }, (_, number) => ({ id: `boat-${number}`, text: 'nadiya kinare naiya' })),
];

describe.skipIf(!executablePath)('in a browser', () => {
  const urls = {};
  const servers = [];
  let browser;

  beforeAll(async () => {
    const folder = folderWith();
    await buildIndex(SONGS, join(folder, 'index'), { language: 'hi', profile: 'lyrics' });
    const engine = await openIndex(join(folder, 'index'));
    await exportSite(engine, join(folder, 'site'));
    servers.push(
      await serve(new Searcher(engine), { port: 0 }),
      await serve(await searcherOn('en', { flood: 'The river rose.' }), { port: 0 }),
    );
    Object.assign(urls, {
      served: servers[0].url,
      news: servers[1].url,
      exported: pathToFileURL(join(folder, 'site/index.html')).href,
    });
    browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  });
  afterAll(() => Promise.all([browser, ...servers].map((each) => each?.close())));

  async function open(url, width = 1000) {
    const page = await browser.newPage({ viewport: { width, height: 700 } });
    await page.goto(url);
    await page
      .getByText(/songs|documents/)
      .first()
      .waitFor();
    return page;
  }

  describe.each(['served', 'exported'])('the %s page', (kind) => {
    it('finds a line as it is typed in the other script, and keeps the query in the address', async () => {
      const page = await open(urls[kind]);
      await page.getByRole('searchbox').pressSequentially('chat pe utari chaandni');
      await page.locator('#understood li', { hasText: 'chaandni' }).waitFor();
      expect(await page.locator('#hits li').first().locator('mark').allTextContents()).toEqual([
        'छत',
        'पे',
        'उतरी',
        'चाँदनी',
      ]);
      expect(new URL(page.url()).searchParams.get('q')).toBe('chat pe utari chaandni');
    });

    it('opens and closes a song by keyboard', async () => {
      const page = await open(`${urls[kind]}?q=भीगी चिट्ठी`);
      await page.locator('#hits a').first().waitFor();
      await page.getByRole('searchbox').press('ArrowDown');
      await page.keyboard.press('Enter');
      expect(await page.getByRole('dialog').innerText()).toContain('bheegi chitthi laya sawan');
      expect(page.url()).toContain('doc=rain');
      await page.keyboard.press('Escape');
      await page.waitForURL((url) => !url.searchParams.has('doc'));
      await page.keyboard.press('/');
      expect(await page.locator(':focus').inputValue()).toBe('भीगी चिट्ठी');
    });

    it('shows markup as text, and fits a phone', async () => {
      const page = await open(`${urls[kind]}?q=${encodeURIComponent(`patang udi ${MARKUP}`)}`, 360);
      await page.locator('#hits a').first().click();
      expect(await page.getByRole('dialog').innerText()).toContain(`${MARKUP} </script>`);
      expect(await page.locator('img').count()).toBe(0);
      expect(await page.locator('html').evaluate((root) => root.scrollWidth)).toBeLessThanOrEqual(360);
    });

    it('gives more results on request', async () => {
      const page = await open(`${urls[kind]}?q=nadiya kinare naiya`);
      await page.getByRole('button', { name: 'More results' }).click();
      await page.locator('#hits li').nth(11).waitFor();
      expect(
        new Set(
          (await page.locator('#hits h2').allTextContents()).filter((title) => title.startsWith('boat')),
        ).size,
      ).toBe(12);
    });
  });

  it('shows how a query was translated', async () => {
    const page = await open(`${urls.news}?q=नदी`);
    expect(await page.locator('#understood li').innerText()).toBe('नदी → river');
    expect(await page.locator('#hits mark').innerText()).toBe('river');
  });
});
