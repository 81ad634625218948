const HIDDEN = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

const escaped = unit => '\\u' + unit.charCodeAt(0).toString(16).padStart(4, '0');

/** Spells out control characters and invisible marks, as Leeway's logs do, so that a name cannot pose as another. */
export const visible = text => String(text).replace(HIDDEN, hidden => hidden.split('').map(escaped).join(''));
