import { TextAnalyzer } from '../text/text-analyzer.js';
import { tokenize } from '../text/tokens.js';

/** A word in a foreign script follows that script's rules, so one analyzer reads both lists. */
const analyzer = new TextAnalyzer('hi');

/** Words with which a topic speaks of its documents instead of its subject. */
const TALK_OF_DOCUMENTS = new Set(
  analyzer.terms(`
    relevant relevance pertinent document article information contain include discuss describe mention
    report detail provide find identify retrieve related regarding concerning pertaining considered must
    प्रासंगिक प्रासंगिकता संगत प्रलेख दस्तावेज लेख सूचना जानकारी संबंधित संबंध सम्बद्ध चर्चा वर्णन उल्लेख विवरण
    शामिल सम्मिलित खोजिए खोजें ढूँढिए विषय होनी`),
);

/** A sentence that says what is not wanted would attract exactly that. */
const EXCLUSION =
  /\b(?:irrelevant|non-?relevant|not (?:\w+ ){0,2}(?:relevant|pertinent|of interest))\b|अप्रासंगिक|असंगत|(?:प्रासंगिक|संगत) नहीं/i;

/** Between sentences, and before a turn such as "…, but reports of X are not relevant". */
const CLAUSE_BREAK = /(?<=[^\s.]{3}[.?!]\s|[।৷|;])|(?=\b(?:but|however)\b|लेकिन|परन्तु|परंतु|किन्तु|किंतु)/i;

function withoutTalkOfDocuments(sentence: string): string {
  let kept = '';
  let position = 0;
  for (const { text, start, end } of tokenize(sentence)) {
    if (!TALK_OF_DOCUMENTS.has(analyzer.term(text) ?? '')) continue;
    kept += sentence.slice(position, start);
    position = end;
  }
  return kept + sentence.slice(position);
}

/** What an English or Hindi description or narrative says of its subject. */
export function withoutBoilerplate(text: string): string {
  return text
    .split(CLAUSE_BREAK)
    .filter((clause) => !EXCLUSION.test(clause))
    .map(withoutTalkOfDocuments)
    .join('')
    .replace(/\s+/g, ' ')
    .trim();
}
