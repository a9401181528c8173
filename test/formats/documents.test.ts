import fc from 'fast-check';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { collect } from '../../src/collections.js';
import { listDocumentFiles, readDocuments } from '../../src/formats/documents/index.js';
import { SgmlReader } from '../../src/formats/documents/sgml.js';
import { Skipped } from '../../src/formats/skipped.js';
import { fileWith, folderWith } from '../support/files.js';

async function read(...paths) {
  const warnings = [];
  const documents = await collect(readDocuments(paths, { warn: (message) => warnings.push(message) }));
  return { documents: documents.map((document) => ({ ...document, place: undefined })), warnings };
}
const documentsIn = async (name, content) => (await read(fileWith(name, content))).documents;
const idsIn = async (...paths) => (await read(...paths)).documents.map(({ id }) => id);

const RAIN = { id: 'd1', title: 'Rain', text: 'पहली बारिश' };
const RAIN_SGML = '<DOC>\n<DOCNO>d1</DOCNO>\n<TITLE>Rain</TITLE>\n<TEXT>\nपहली बारिश\n</TEXT>\n</DOC>\n';

describe('one document in every format', () => {
  it.each([
    ['story.utf8', RAIN_SGML],
    ['lower', '<doc><docno> d1 </docno><headline><p>Rain</p></headline><text>पहली बारिश</text></doc>'],
    ['unclosed', '<DOC>\n<DOCNO>d1\n<TITLE>Rain\n<TEXT>पहली बारिश'],
    ['wiki', '<?xml version="1.0"?>\n<all><doc id="d1" title="Rain">\nपहली बारिश\n</doc></all>'],
    ['packed.gz', gzipSync(RAIN_SGML)],
    ['windows.txt', Buffer.from(`\ufeff${RAIN_SGML.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['a.jsonl', '{"id":"d1","title":"Rain","text":"पहली बारिश"}\n'],
    ['beir.jsonl', '{"_id":"d1","title":"Rain","text":"पहली बारिश","metadata":{}}\n'],
    ['anserini', '{"docid":"d1","title":"Rain","contents":"पहली बारिश"}\n'],
    ['array.json', '[\n {"ID":"d1","Title":"Rain","Lyrics":["पहली बारिश"]}\n]'],
    ['a.csv', 'Text;Doc ID;Title\n"पहली बारिश";d1;Rain\n'],
    ['bare.tsv', 'd1\tRain\tपहली बारिश\n'],
    ['trailing.tsv', 'd1\tRain\tपहली बारिश\t\n'],
    ['table.txt', 'id\ttitle\ttext\nd1\tRain\tपहली बारिश\n'],
  ])('%s', async (name, content) => {
    expect(await read(fileWith(name, content))).toEqual({ documents: [RAIN], warnings: [] });
  });
});

describe('SGML', () => {
  it.each([
    ['AT&T: 1 < 2, a <b and c> d', 'AT&T: 1 < 2, a <b and c> d'],
    ['&lt;DOC&gt; &amp; &#2349;ारत', '<DOC> & भारत'],
    ['one\x01two\x1athree', 'one\x01two\x1athree'],
    ['one<br>two<!-- note --><F P=100>three</F>', 'one\ntwo  three'],
    ['<![CDATA[ one ]]>', 'one'],
    ['born <date>today</date>', 'born  today'],
  ])('reads %j as text, and keeps the id exactly', async (written, text) => {
    const id = '1040901_Nation&amp;_1.utf8';
    expect(await documentsIn('a', `<DOC><DOCNO>${id}</DOCNO><TEXT>${written}</TEXT></DOC>`)).toEqual([
      { id, text },
    ]);
  });

  it("keeps a song's fields apart, and the text of elements that it does not know", async () => {
    const [song] = await documentsIn(
      'a',
      '<DOC><DOCNO>s</DOCNO><MOVIE>Badal</MOVIE><LP>one</LP><LYRICS>two</LYRICS></DOC>',
    );
    expect(song).toEqual({ id: 's', text: 'one  two', fields: { film: 'Badal' } });
  });

  it('reports what is in no document, and a document without an id', async () => {
    const { documents, warnings } = await read(fileWith('a', `stray\n<DOC>nameless</DOC>\n${RAIN_SGML}`));
    expect(documents).toEqual([RAIN]);
    expect(warnings).toEqual([
      expect.stringMatching(/outside any <DOC>.*a:1/),
      expect.stringMatching(/without a <DOCNO>.*a:2/),
    ]);
  });

  it('gives the same documents wherever the chunks end', () => {
    const piece = fc.constantFrom(
      '<DOC>',
      '</DOC>',
      '<DOCNO>1</DOCNO>',
      '<TEXT>',
      '</TEXT>',
      '<TITLE>',
      '<p a="b">',
      '<',
      '&amp;',
      '\n',
      'word ',
    );
    const readChunks = (...chunks) => {
      const reader = new SgmlReader('a', new Skipped('passage'));
      return [...chunks.flatMap((chunk) => reader.read(Buffer.from(chunk))), ...reader.end()];
    };
    fc.assert(
      fc.property(fc.string({ unit: piece, maxLength: 30, size: 'max' }), fc.nat(), (text, drawn) => {
        const cut = drawn % (text.length + 1);
        expect(readChunks(text.slice(0, cut), text.slice(cut))).toEqual(readChunks(text));
      }),
    );
  });

  it('refuses a document over the limit', () => {
    const reader = new SgmlReader('a', new Skipped('passage'));
    const chunk = Buffer.alloc(1 << 20, 'x');
    reader.read(Buffer.from('\n<DOC>'));
    expect(() => Array.from({ length: 65 }, () => reader.read(chunk))).toThrow(
      'a:2: over the limit of 64 MiB',
    );
  });
});

describe('tables and JSON', () => {
  it('numbers rows without ids, and keeps further columns', async () => {
    const csv =
      'Song Title,Movie,Singers,Year,Mood,Lyrics\nOne,Badal,Mira,1961,sad,"la\nla"\nTwo,,,,,ha, ha\n';
    expect(await documentsIn('my songs.csv', csv)).toEqual([
      {
        id: 'my_songs-1',
        title: 'One',
        text: 'la\nla',
        fields: { film: 'Badal', singer: 'Mira', year: '1961', Mood: 'sad' },
      },
      { id: 'my_songs-2', title: 'Two', text: 'ha, ha' },
    ]);
  });

  it('reads numbers and lists as text', async () => {
    expect(
      await documentsIn('a.jsonl', '{"id":0,"text":["a","b"],"singers":["C","D"],"year":1961,"film":null}'),
    ).toEqual([{ id: '0', text: 'a\nb', fields: { singer: 'C, D', year: '1961' } }]);
  });

  it.each([
    ['a.jsonl', '{"id":"1","paragraph":"x"}', 'found the fields id, paragraph, but none called text'],
    ['a.jsonl', '{"id":12345678901234567890,"text":"x"}', 'put it in quotes'],
    ['a.jsonl', '{"id":"1","text":"x"}\n{"id":', 'a.jsonl:2: not valid JSON'],
    ['a.csv', 'id,paragraph\n1,x', 'none called text'],
    ['a.csv', '1,2,3,4\n5,6,7,8', 'add a header row'],
    ['a.csv', 'text,id\nx,1\nx, y,2', 'a.csv:3: 3 cells under 2 columns'],
    ['a.pdf', '%PDF-1.4', 'PDF'],
  ])('refuses %s holding %j', async (name, content, message) => {
    await expect(documentsIn(name, content)).rejects.toThrow(message);
  });
});

describe('folders', () => {
  it('are read at any depth, in order, with plain files named by their paths', async () => {
    const folder = folderWith({
      'b/गीत एक.txt': 'la',
      'a/c/story': RAIN_SGML,
      'b/cover.png': Buffer.from('\x89PNG', 'latin1'),
      README: 'no',
    });
    symlinkSync(folder, join(folder, 'b/circle'));
    const { documents, warnings } = await read(folder);
    expect(documents).toEqual([RAIN, { id: 'b/गीत_एक', text: 'la' }]);
    expect(warnings.join()).toMatch(/README.*cover.png/);
    expect(await listDocumentFiles([folder])).toEqual(
      ['a/c/story', 'b/cover.png', 'b/गीत एक.txt'].map((name) => join(folder, name)),
    );
  });

  it('keep files of one name apart, and pass over an index among them', async () => {
    const folder = folderWith({
      'a/1.txt': 'la',
      'b/1.txt': 'la',
      'b/out/.setu-folder-index': '',
      'b/out/index.json': '{}',
    });
    expect(await idsIn(join(folder, 'a'), join(folder, 'b'))).toEqual(['a/1', 'b/1']);
  });

  it('must exist', async () => {
    await expect(read(join(folderWith(), 'none'))).rejects.toThrow('none: no such file');
  });
});

it('gives documents or a clear error for any input', async () => {
  const piece = fc.constantFrom(
    '<DOC>',
    '<DOCNO>',
    '</',
    '>',
    '{"',
    'id',
    'text',
    '":',
    '"',
    '}',
    '[',
    ',',
    '\t',
    '\n',
    '\0',
    '&#',
    '1',
    'क',
    '__proto__',
  );
  const property = fc.asyncProperty(
    fc.constantFrom('a', 'a.csv', 'a.jsonl'),
    fc.string({ unit: piece, maxLength: 25, size: 'max' }),
    async (name, content) => {
      await documentsIn(name, content).catch((error) => expect(error.name).toBe('InputError'));
    },
  );
  await fc.assert(property, { numRuns: 300 });
});
