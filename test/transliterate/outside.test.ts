import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Vocabulary } from '../../src/text/vocabulary.js';
import { loadTransliterator } from '../../src/transliterate/load.js';
import { fileWith, folderWith } from '../support/files.js';
import { spellings } from './toy-pairs.js';

const TO_ROMAN = { from: 'hi', to: 'en' };

describe('table:', () => {
  const table = (content, options?) =>
    loadTransliterator(`table:${fileWith('lists', content)}`, TO_ROMAN, options);
  const name = (source, ...targets) =>
    `<TransliterationTaskResults><Name ID="1"><SourceName>${source}</SourceName>` +
    targets.map((target, place) => `<TargetName ID="${place + 1}">${target}</TargetName>`).join('') +
    '</Name></TransliterationTaskResults>';

  test.each([
    ['one row per word', 'कमल\tKamal\tkamala\tkamal\nजल\tjal\n'],
    ['one row per candidate', 'कमल,kamal\nकमल,kamala\n'],
    ['probabilities', 'कमल\tkamala\t0.2\nकमल\tkamal\t0.8\n'],
    ['Devanagari digits', 'कमल\tkamala\t०.२\nकमल\tkamal\t०.८\n'],
    ['Urdu digits under a header', 'word,candidate,score\nकमल,kamala,۰٫۲\nकमल,kamal,۰٫۸\n'],
    ['logarithms', 'कमल\t-3\tkamala\t-1\tkamal\n'],
    ['costs', 'कमल\t11.5\tkamal\nकमल\t14\tkamala\n'],
    ['a header', 'rank;candidate;word;note\n1;kamal;कमल;sure\n2;kamala;कमल;\n'],
    ['the columns the other way round', 'kamal\tकमल\nkamala\tकमल\n'],
    ['NEWS results', name('कमल', 'kamal', 'kamala')],
    ['a longer name', name('कमल नाथ', 'kamal nath', 'kamala nath')],
  ])('reads %s', async (_, content) => {
    expect(await spellings(await table(content), 'कमल')).toEqual(['kamal', 'kamala']);
  });

  test('keeps scores, and filters by a vocabulary before taking the top', async () => {
    const lists = await table('कमल\tkamal\t0.75\tkamala\t0.25\n');
    expect(await lists.transliterate('कमल', { top: 1, vocabulary: Vocabulary.of(['kamala']) })).toEqual([
      { text: 'kamala', logProbability: Math.log(0.25) },
    ]);
    expect(await spellings(lists, 'जल')).toEqual([]);
  });

  test('refuses a score that is not a number', async () => {
    await expect(table('word,candidate,score\nकमल,kamal,n/a\n')).rejects.toThrow(':2: the score "n/a"');
  });

  test('reports rows in other scripts, and refuses a file with nothing else', async () => {
    const warnings = [];
    await table('कमल\tkamal\nகமல்\tkamal\n', { warn: (message) => warnings.push(message) });
    expect(warnings).toEqual([expect.stringMatching(/skipped 1 row .*:2/)]);
    await expect(table('கமல்\tkamal\n')).rejects.toThrow('no candidates from hi to en');
  });
});

describe('exec:', () => {
  /** A program that has its input as `words`, and logs each batch. */
  async function program(body, options?) {
    const folder = folderWith({
      'main.cjs': `const fs = require('fs');
        process.chdir(__dirname);
        const words = fs.readFileSync(0, 'utf8').split('\\n').slice(0, -1);
        fs.appendFileSync('log', words.join() + ';');
        ${body}`,
    });
    const system = await loadTransliterator(
      `exec:"${process.execPath}" "${join(folder, 'main.cjs')}"`,
      TO_ROMAN,
      options,
    );
    return { system, batches: () => readFileSync(join(folder, 'log'), 'utf8') };
  }
  const ECHO = `for (const word of words.reverse()) console.log(word + '\\tn' + word.length + '\\tother');`;

  test('words asked for together share a batch, and none is asked for twice', async () => {
    const { system, batches } = await program(ECHO);
    const answers = await Promise.all(
      ['कमल', 'जल', '', 'कमल'].map((word) => spellings(system, word, { top: 1 })),
    );
    expect(answers).toEqual([['n3'], ['n2'], [], ['n3']]);
    expect(await spellings(system, 'जल', { vocabulary: Vocabulary.of(['other']) })).toEqual(['other']);
    await spellings(system, 'नल');
    expect(batches()).toBe('कमल,जल;नल;');
  });

  test('lines without their words are matched in order', async () => {
    const { system } = await program(`console.log('kamal kamala\\r\\n\\r\\njal')`);
    const answers = await Promise.all(['कमल', 'नल', 'जल'].map((word) => spellings(system, word)));
    expect(answers).toEqual([['kamal', 'kamala'], [], ['jal']]);
  });

  test('a word reaches the program as text, on one line', async () => {
    const { system, batches } = await program(ECHO);
    await spellings(system, `a"; touch\n$(b)`);
    expect(batches()).toBe('a"; touch $(b);');
  });

  test('a failure names the command and shows its stderr, and is not cached', async () => {
    const { system, batches } = await program(`console.error('no model here'); process.exitCode = 3;`);
    for (let attempt = 0; attempt < 2; attempt++) {
      await expect(spellings(system, 'जल')).rejects.toThrow(/main\.cjs.* status 3.*no model here/s);
    }
    expect(batches()).toBe('जल;जल;');
  });

  test('output that fits no word is refused', async () => {
    const { system } = await program(`console.log('Loading\\njal')`);
    await expect(spellings(system, 'जल')).rejects.toThrow(/2 lines for 1 word.*Loading/);
  });

  test('a command that hangs is stopped', async () => {
    const { system } = await program('setInterval(() => {}, 1000);', { timeoutSeconds: 0.3 });
    await expect(spellings(system, 'जल')).rejects.toThrow('did not finish within 0.3 s');
  });
});
