// Quantities as people read them. RFC 7951 gives 64-bit numbers as strings, so each function takes either.

const digits = (value, most) => Number(value).toLocaleString('en', {maximumFractionDigits: most});

export const count = value => digits(value, 0);

export const plural = (value, noun) => `${count(value)} ${noun}${Number(value) === 1 ? '' : 's'}`;

export const percent = value => `${digits(value, 6)}%`;

export const share = fraction => fraction > 0 && fraction < 0.01 ? '<1%' : `${count(fraction * 100)}%`;

export const delay = micros => micros < 1000 ? `${count(micros)} µs` : `${digits(micros / 1000, 3)} ms`;

export function bandwidth(bits) {
  const step = [1e3, 1e6, 1e9, 1e12].filter(limit => bits >= limit).length;
  return `${digits(bits / 1000 ** step, 3)} ${['', 'k', 'M', 'G', 'T'][step]}bit/s`;
}

export function time(timestamp) {
  const date = new Date(timestamp);
  const today = date.toDateString() === new Date().toDateString();
  return date.toLocaleString([], {timeStyle: 'medium', hourCycle: 'h23', dateStyle: today ? undefined : 'medium'});
}

export const capitalized = text => text.charAt(0).toUpperCase() + text.slice(1);

export const setupType = type => type.toUpperCase();
