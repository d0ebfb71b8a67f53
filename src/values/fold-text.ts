// Latin, Greek, Cyrillic, Hebrew and Arabic accents, and invisible characters. In Indic scripts, Thai and kana a mark
// makes another letter, so those stay.
const IGNORED = /[\u0300-\u036f\u0591-\u05bd\u064b-\u065f\p{Cf}]/gu;

// Letters and signs that Unicode does not decompose.
const PLAIN: Record<string, string> = { ø: 'o', ł: 'l', đ: 'd', ð: 'd', ħ: 'h', æ: 'ae', œ: 'oe', þ: 'th', ς: 'σ', ß: 'ss', ı: 'i', '’': "'", '‘': "'", '“': '"', '”': '"', '„': '"' }; // prettier-ignore

/** Text as search compares it: without accents, compatibility forms or, unless it matters, letter case. */
export function foldText(text: string, caseSensitive = false): string {
  if (!/[^ -~\n]/.test(text)) return caseSensitive ? text : text.toLowerCase();
  const bare = text.normalize('NFKD').replace(IGNORED, '').normalize();
  return (caseSensitive ? bare : bare.toLowerCase()).replace(/[^ -~]/g, (letter) => {
    const lower = letter.toLowerCase();
    return (lower === letter ? PLAIN[lower] : PLAIN[lower]?.toUpperCase()) ?? letter;
  });
}
