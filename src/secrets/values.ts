/** Judges a value on its own: made up for documentation, made of words, or random. */

/** Only a value's ends are read: a long random one holds any short word by chance. */
const SAMPLE = 96;

const TEMPLATE =
  /\$\{|\{\{|\}\}|\{[\w.[\]'"]*\}|<[\w -]+>|\$\(|^\$[A-Za-z_][\w.:]*$|^%\w+%$|%\(\w+\)s|^%s$|^\[.*\]$|^__\w+__$|\.\.\.|…|\*\*\*|•/;
const STAND_INS =
  'your example sample placeholder changeme change_me change-me change_this change-this replace insert dummy fake redacted xxxxx';
const STAND_IN = new RegExp(
  STAND_INS.split(' ')
    .flatMap((word) => [word, word.toUpperCase(), word.charAt(0).toUpperCase() + word.slice(1)])
    .join('|'),
);
/** Pieces of the values that GitHub, Stripe, Telegram, Wikipedia and UUID libraries print in their documentation. */
const DOCUMENTED =
  /16C7e42F292c|4eC39HqLyjWD|AAHdqTcvCH1v|ABC-DEF1234|123e4567-e89b|550e8400-e29b|mF_9\.B5f-4|2YotnFZFEjr1/;

const STOCK_PASSWORD =
  /^(?:(?:my|the|a|some|new|old|db|user|admin|root|test|super|top|very|secure|strong|wrong|bad|valid|invalid|app|demo|mock|default|current|hashed|not|real)[ _-]?){0,3}(?:p[a@][s$]{2}(?:w[o0]?r?d|phrase)?|pwd?|s[e3]cr[e3]t|token|admin|root|guest|user(?:name)?|test(?:ing)?|postgres|mysql|redis|foo|bar|baz|foobar|abc|xyz|qwerty|hunter|letmein|none|null|open ?sesame|x-oauth-basic|(?:api[_-]?)?(?:key|token))[_-]?(?:\d|12|123|1234|12345|456)?!?$/i;

export const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

export function isPlaceholder(value: string): boolean {
  const sample = value.length > SAMPLE ? value.slice(0, SAMPLE - 16) + value.slice(-16) : value;
  return TEMPLATE.test(sample) || STAND_IN.test(sample) || DOCUMENTED.test(sample) || isFiller(sample);
}

/** Whether the value is largely runs such as 0000, 12345 or aBcDe, or a few characters over and over. */
function isFiller(value: string): boolean {
  const chars = value.toLowerCase().replace(/[^a-z\d]/g, '');
  const longest = Math.max(runLength(chars, 1), runLength(chars, 2));
  return (
    longest >= chars.length * 0.45 || (chars.length >= 16 && (new Set(chars).size < 6 || /(.{3,16})\1\1$/.test(chars)))
  );
}

/** How many characters lie in runs that repeat or count up, comparing each with the one `stride` before it. */
function runLength(chars: string, stride: number): number {
  let total = 0;
  let run = 0;
  for (let index = stride; index <= chars.length; index++) {
    const step = chars.charCodeAt(index) - chars.charCodeAt(index - stride);
    if (step === 0 || step === 1 || (step === -9 && chars[index] === '0')) run++;
    else {
      if (run >= 2 * stride + (chars.length < 16 ? 1 : 0)) total += run + stride;
      run = 0;
    }
  }
  return total;
}

/** Whether at least `share` of the value's letters and digits make up words that can be pronounced. */
export function isWordy(value: string, share = 0.7): boolean {
  const chunks = value.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? [];
  let total = 0;
  let inWords = 0;
  for (const chunk of chunks) {
    total += chunk.length;
    if (isWord(chunk.toLowerCase())) inWords += chunk.length;
  }
  // Short pieces between separators, as in n8n_api_v2, are abbreviations and not noise.
  const pieces = value.split(/[_.\-/ ]/);
  const isName =
    pieces.length > 2 && pieces.every((piece) => /^(?:[a-z]{0,12}\d{0,4}|[A-Z]{0,12}\d{0,4}|n8n|N8N)$/.test(piece));
  return inWords >= total * (isName ? 0.4 : share);
}

function isWord(chunk: string): boolean {
  if (/^(?:id|to|of|in|on|is|by|my|db|js|jwt|url|http|https|html|xml|sql|sdk|ssh|ssl|css)$/.test(chunk)) return true;
  return (
    chunk.length > 2 &&
    /[aeiouy]/.test(chunk) &&
    !/[^aeiouy]{5}|q[^u]|[jvz][^aeiouyz]|[^aeiouyn][xz]|[aeiou]{4}/.test(chunk)
  );
}

/** Whether a machine could have drawn the value: one unbroken, patternless string of `minLength` or more. */
export function isRandom(value: string, minLength: number): boolean {
  if (value.length < minLength || !/^[\w+/=.~:|%!@#$^&*-]+$/.test(value) || isPlaceholder(value)) return false;
  if (/:\/\/|^\.{0,2}\/\w+\/|^~\/|\.(?:json|pem|key|txt|js|py|png|jpg|com|io)$/.test(value)) return false;
  const sample = value.slice(0, SAMPLE);
  if (!/[A-Za-z]/.test(sample)) return false;
  if (/^[\da-f-]+$/i.test(sample)) return /\d/.test(sample);
  return !isWordy(sample) && (/\d/.test(sample) || sample.length >= 16);
}

/** Whether the value is a password of any strength, rather than a word that stands for one. */
export function isOwnPassword(value: string): boolean {
  return value.length >= 4 && !STOCK_PASSWORD.test(value) && !isPlaceholder(value);
}

export function decodeBase64(text: string): string | undefined {
  // Checked first because a thrown error costs as much as a thousand characters of scanning.
  const bare = text.replace(/={1,2}$/, '');
  if (bare.length % 4 === 1 || /[^\w+/-]/.test(bare)) return undefined;
  return atob(bare.replaceAll('-', '+').replaceAll('_', '/'));
}

export function isSampleJwt(token: string): boolean {
  const [, payload = '', signature = ''] = token.split('.');
  const claims = decodeBase64(payload) ?? '';
  return (
    /"1234567890"|John Doe|"iss":"(?:joe|supabase-demo)"/.test(claims) ||
    isPlaceholder(signature) ||
    isWordy(signature, 0.9)
  );
}
