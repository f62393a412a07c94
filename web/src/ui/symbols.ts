// Tells the words of a text from its symbols, numbers and formulas, which a translator must not alter.

/** What stands between spaces. A subscript or superscript may hold spaces of its own. */
const TOKEN = /((?:[_^]\{[^{}]*\}|\S)+)/;

/** Letters in lower case after the first, with a sentence's punctuation around them. */
const WORD = /^[([“‘"']*([A-Za-z][a-z]+(?:[-’'/][A-Za-z][a-z]*)*)[)\]”’"'.,;:?!…]*$/;

/** Other pairs of letters are products, such as ux. */
const SHORT_WORDS = /^(a[mnst]|b[ey]|[dgnst]o|i[fnst]|m[ey]|o[fnr]|u[ps]|we)$/i;

const FUNCTIONS = /^(abs|arccos|arg|atan|cos|exp|log|max|min|mod|sin|sinc|sqrt|tan)$/;

function isWord(token: string): boolean {
  const word = WORD.exec(token)?.[1];
  return word !== undefined && (word.length > 2 ? !FUNCTIONS.test(word) : SHORT_WORDS.test(word));
}

export interface Stretch {
  text: string;
  isSymbolic: boolean;
}

/** Cuts a text into stretches of words and of symbols, which join to give the text again. */
export function splitSymbols(text: string): Stretch[] {
  // Spaces and tokens alternate, and the first and last are spaces, though they may be empty.
  const pieces = text.split(TOKEN);
  const isArticle = (i: number) =>
    /^[aA]$/.test(pieces[i]) && isWord(pieces[i + 2] ?? "") && !/^(is|and|or)$/.test(pieces[i + 2]);
  const isSymbol = pieces.map((piece, i) => i % 2 === 1 && !isWord(piece) && !isArticle(i));
  const stretches: Stretch[] = [];
  for (const [i, piece] of pieces.entries()) {
    const isSymbolic = i % 2 === 1 ? isSymbol[i] : Boolean(isSymbol[i - 1] && isSymbol[i + 1]);
    const last = stretches.at(-1);
    if (last?.isSymbolic === isSymbolic) last.text += piece;
    else if (piece) stretches.push({ text: piece, isSymbolic });
  }
  return stretches;
}

/** Whether a text that cannot be split, such as an option's, must be left whole. */
export function hasSymbols(text: string): boolean {
  return splitSymbols(text).some(({ isSymbolic }) => isSymbolic);
}
