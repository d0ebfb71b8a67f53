import { plainDigits } from './plain-digits';

export type DecimalSign = '.' | ',';

const SHAPE = /^(\D*?)([.,]?\d(?:[\d.,' ]*\d)?)(e[-+]?\d+)?(\D*)$/i;
// Other words before a number make it a name, as in "Room 101".
const CURRENCY = /^([A-Z]{0,3}\p{Sc}[A-Z]{0,3}|[%~≈]|kr\.?|zł|R[sp]?\.?|Fr\.)?$/u;
// Too many words, or a title such as "12 Angry Men".
const NO_UNIT = / .* |.{13}|^\p{Lu}\p{Ll}+ /u;
const DIGITS = {
  '.': /^(\d*|[1-9]\d{0,2}([,' ])(\d{2,3}\2)*\d{3})(\.\d+)?$/,
  ',': /^(\d*|[1-9]\d{0,2}([.' ])(\d{2,3}\2)*\d{3})(,\d+)?$/,
};

/** A number as people write it, with the unit or currency around it. Undefined where the text is no such number. */
export function readNumber(text: string, decimal: DecimalSign): { value: number; unit: string } | undefined {
  const plain = plainDigits(text)
    .replace(/[−–]/g, '-')
    .replace(/[’٬]/g, "'")
    .replace('٫', decimal)
    // Whole amounts are written 12,- or 12.- in several languages.
    .replace(/(\d)[.,]-+/, '$1');
  const [, before, digits, exponent = '', after] = (plain.length < 80 && SHAPE.exec(plain)) || [];
  if (!digits || !DIGITS[decimal].test(digits)) return undefined;

  const [prefix, suffix] = [before, after].map((side) => side.replace(/[-+()]/g, '').trim());
  if (!isCurrency(prefix) || /^-./.test(after) || NO_UNIT.test(suffix)) return undefined;

  const negative = before.includes('-') || after.endsWith('-') || (before.includes('(') && after.includes(')'));
  const size = Number(digits.replace(/\D/g, (sign) => (sign === decimal ? '.' : '')) + exponent);
  return isFinite(size) ? { value: negative ? 0 - size : size, unit: prefix + suffix } : undefined;
}

/** The decimal sign of a language. */
export function decimalSignOf(locale: string): DecimalSign {
  return (1.5).toLocaleString(locale, { numberingSystem: 'latn' }).includes(',') ? ',' : '.';
}

let currencyCodes: string[] | undefined;

function isCurrency(prefix: string): boolean {
  return CURRENCY.test(prefix) || (currencyCodes ??= Intl.supportedValuesOf('currency')).includes(prefix);
}
