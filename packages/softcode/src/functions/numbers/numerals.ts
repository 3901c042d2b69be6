// How numbers are read and written. TinyMUX has two readings: as a fraction, where anything malformed
// is 0, and as a 64-bit integer, which is whatever digits the text starts with.

const NUMERAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,4})?$/i;
const SPECIAL = new Map([
  ['+Inf', Infinity],
  ['Inf', Infinity],
  ['-Inf', -Infinity],
  ['Ind', NaN],
  ['NaN', NaN],
]);

export function isNumeral(text: string): boolean {
  return NUMERAL.test(text.trim()) || SPECIAL.has(text.trim());
}

export function isInteger(text: string): boolean {
  return /^[+-]?\d+$/.test(text.trim());
}

export function readFloat(text: string): number {
  return NUMERAL.test(text.trim()) ? Number(text) : (SPECIAL.get(text.trim()) ?? 0);
}

export function readInteger(text: string): bigint {
  // Digits before the last 64 cannot change the low 64 bits.
  const [, sign, digits = '0'] = /^([+-]?)(\d+)/.exec(text.trim()) ?? [];
  return BigInt.asIntN(64, BigInt(digits.slice(-64)) * (sign === '-' ? -1n : 1n));
}

export function writeInteger(value: bigint): string {
  return String(BigInt.asIntN(64, value));
}

export function writeFloat(value: number): string {
  if (Number.isNaN(value)) return 'Ind';
  if (!Number.isFinite(value)) return value > 0 ? '+Inf' : '-Inf';
  const isLarge = Math.abs(value) >= 2 ** 63;
  if (Number.isInteger(value) && !isLarge) return String(BigInt(value));
  return (isLarge ? value.toExponential() : String(value)).replace(/e\+?/, 'E');
}

/** Prefers a neighbouring float that is shorter to write, so that 0.1 + 0.2 comes to 0.3. */
export function tidy(value: number): number {
  if (Number.isInteger(value) || !Number.isFinite(value)) return value;
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value);
  const bits = view.getBigUint64(0);
  let best = value;
  for (const neighbour of [bits + 1n, bits - 1n]) {
    view.setBigUint64(0, neighbour);
    const candidate = view.getFloat64(0);
    if (candidate.toExponential().length < best.toExponential().length) best = candidate;
  }
  return best;
}

/** Adds while keeping what each step rounds away, so that errors do not pile up along a list. */
export function sum(values: readonly number[]): number {
  let total = 0;
  let lost = 0;
  for (const value of values) {
    const next = total + value;
    lost += Math.abs(total) >= Math.abs(value) ? total - next + value : value - next + total;
    total = next;
  }
  return Number.isFinite(total) ? tidy(total + lost) : total;
}

/** Rounds the number as it is written, with halves going to the even digit. */
export function writeRounded(value: number, places: number): string {
  if (!Number.isFinite(value)) return writeFloat(value);
  const [mantissa = '', exponent = ''] = Math.abs(value).toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const shift = Number(exponent) - (digits.length - 1) + places;
  const scaled = BigInt(digits) * 10n ** BigInt(Math.max(0, shift));
  const divisor = 10n ** BigInt(Math.max(0, -shift));
  let units = scaled / divisor;
  const twiceRest = (scaled % divisor) * 2n;
  if (twiceRest > divisor || (twiceRest === divisor && units % 2n === 1n)) units++;

  const sign = value < 0 && units > 0n ? '-' : '';
  if (places <= 0) return sign + String(units * 10n ** BigInt(-places));
  const padded = String(units).padStart(places + 1, '0');
  return `${sign}${padded.slice(0, -places)}.${padded.slice(-places)}`;
}
