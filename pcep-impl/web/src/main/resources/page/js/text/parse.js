// Quantities as people type them. Each function returns the value as RFC 7951 has it, or throws what to type instead.

const UINT32_MAX = 2 ** 32 - 1;

/** Returns a decimal number times a power of ten, exactly, or undefined if that is not whole. */
function scaled(number, exponent) {
  const [integer, fraction = ''] = number.split('.');
  const numerator = BigInt(integer + fraction) * 10n ** BigInt(exponent);
  const denominator = 10n ** BigInt(fraction.length);
  return numerator % denominator === 0n ? numerator / denominator : undefined;
}

function quantity(text, pattern, exponents, max, advice) {
  const [, number, unit] = text.toLowerCase().match(new RegExp(`^(\\d+(?:\\.\\d+)?) ?${pattern}$`)) ?? [];
  const value = number && scaled(number, exponents[unit]);
  if (value === undefined || value > max) {
    throw new RangeError(advice);
  }
  return value;
}

export const bandwidth = text => String(quantity(text, '([kmgt]?)(?:bit/s|bit|bps|b/s)?',
  {'': 0, k: 3, m: 6, g: 9, t: 12}, 2n ** 63n - 1n, 'write a rate such as 10G or 250 Mbit/s'));

export const delay = text => Number(quantity(text, '(us|µs|μs|ms|s)', {us: 0, 'µs': 0, 'μs': 0, ms: 3, s: 6},
  UINT32_MAX, 'write a time with its unit, such as 12ms or 800us'));

export const percent = text => (Number(quantity(text, '(%?)', {'': 6, '%': 6}, 100e6,
  'write a share from 0% to 100%, such as 0.1%')) / 1e6).toFixed(6);

export const whole = (min = 0, max = UINT32_MAX) => text => {
  if (!/^(\d+|0x[\da-f]+)$/i.test(text) || Number(text) < min || Number(text) > max) {
    throw new RangeError(`write a whole number from ${min} to ${max}`);
  }
  return Number(text);
};

export const list = text => [...new Set(text.split(',').map(item => item.trim()).filter(Boolean))];
