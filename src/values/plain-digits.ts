// The zero of each common script's digits: Arabic, Persian, Devanagari, Bengali, Thai, Myanmar, full-width.
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0x1040, 0xff10];

/** Text with ASCII digits and plain spaces, and without the invisible marks that right-to-left formats carry. */
export function plainDigits(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/\p{Nd}/gu, (digit) => {
      const value = ZEROS.map((zero) => digit.charCodeAt(0) - zero).find((distance) => distance >= 0 && distance < 10);
      return `${value ?? digit}`;
    })
    .replace(/[！-～]/g, (sign) => sign.normalize('NFKC'))
    .trim();
}
