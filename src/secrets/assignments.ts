import { hardcoded, judgeLiteral } from './hardcoded.ts';
import type { Span } from './hit.ts';
import { MAX_NAME, type Place, placeOf } from './names.ts';
import { afterEscape, alphanumericAnd, lineBefore, matchAt, runEnd, runStart } from './patterns.ts';
import { isOwnPassword, isRandom } from './values.ts';

const NAME = alphanumericAnd('_-');

/** What stands between a name and its value. */
const LINK = new RegExp(
  [
    // getenv("NAME", default=…), headers.set("NAME", …)
    /(?<call>["'],\s{0,40}(?:default ?= ?)?(?=[bfru]?["'`]))/,
    // getenv("NAME") or …, env.NAME || …
    /(?:["'][)\]])? {0,4}(?:or|\|\||\?\?) {0,4}(?=["'`])/,
    // name: Optional[str] = …
    /: ?[A-Za-z][\w.[\]| ]{1,40}= ?(?=[bfru]?["'`])/,
    // NAME=…, "name": …, ["name"] = …, **Name:** …, name == …, ${NAME:-…}
    /(?:["'`]\]?|\*\*)?[ \t]{0,40}(?<sign>[=!]==?|:[=-]|=>|[=:：])(?:\*\* )?(?:\s{0,40}[([]?\s{0,40}(?=[bfru]?["'`])|[ \t]{0,40})/,
    // <name>…</name>, | name | … |, "the key is …", --name …, Bearer …
    /(?<loose>>|[`*]{0,2} {1,40}\| {1,40}| is:? | )/,
  ]
    .map((part) => part.source)
    .join('|'),
  'y',
);
const QUOTED = /([bfru]?(?:"""|'''|["'`]))/y;
const BARE = /(?:(?:Bearer|Basic|Token|Bot|Key|Api-Key) )?[^\s"'`\\<>,;&()[\]{}]{6,4096}/iy;
const REST_OF_LINE = /(\S{6,128})(?=[ \t]{0,40}(?:$|[\r\n]| #))/y;
/** From the name in a name-value pair to its value, past a few other fields. */
const PAIR =
  /^["']?(?:(?![{}]|\n\s{0,40}- |\bname["']?:)[\s\S]){1,240}?\b(?:value|stringValue|default|example)["']? ?[:=] ?/;
const PAIR_BACKWARDS =
  /\b(?:value|stringValue|default)["']? ?: ?["']([^"'\n]{6,200})["'],\s{0,40}["']?name["']? ?: ?["']$/;
const CURL_USER = /(?:^|\s)(?:-u ?|--user[ =])["']?([^\s:"']{0,128}):([^\s"'\\`]{0,128})/;
const CREDENTIAL_PAIR = /["']? ?[=:]? ?[([]\s{0,20}["'][^"'\n]{1,128}["'], ?["']([^"'\n]{4,128})["']/y;

export interface Scan {
  text: string;
  spans: Span[];
  /** In program text an unquoted word is a variable. */
  isCode: boolean;
}

/** Reads the name around the keyword at `index` and judges what is assigned to it. Returns where to search on. */
export function findAssignment(scan: Scan, index: number): number {
  const { text } = scan;
  const end = runEnd(NAME, text, index);
  if (end - index > MAX_NAME) return end;
  const start = afterEscape(text, runStart(NAME, text, index, index - MAX_NAME));
  const name = text.slice(start, end);
  let place = placeOf(name);
  if (!place) return end;
  if (place === 'parameter' && /(?:api|access|secret|private|license) $/i.test(lineBefore(text, start, 8)))
    place = 'key';
  if (place === 'authorization') findCredentialPair(scan, end);

  const quote = /["']/.test(text.charAt(start - 1)) ? 1 : 0;
  const before = lineBefore(text, start - quote, 48);
  if (/\b(?:name|key)["']? ?[:=] ?$/.test(before) && findPairValue(scan, place, start, end)) return end;

  const link = matchAt(LINK, text, end);
  if (!link) return end;
  const { call, sign, loose } = link.groups ?? {};
  const at = end + link[0].length;
  if (call && !before.endsWith('(') && !name.startsWith('--')) return end;
  if (place === 'parameter' && sign !== '=') return end;
  if (loose) {
    const isFlag = name.startsWith('--');
    if (loose === ' ' && !isFlag && !/^bearer$/i.test(name)) return end;
    // Prose and tables put ordinary words here, so only a random one counts.
    if (place === 'password' && !isFlag && loose !== '>') place = 'token';
  }
  // In `ok ? "token" : "…"` the name is a value itself.
  if (sign === ':' && /\? ?$/.test(before)) return end;
  const isSetting = /^[ \t]*(?:export |set |ENV |-e |- )?$/.test(before) && (link[0] === '=' || link[0] === ': ');
  return Math.max(end, judgeValue(scan, place, at, isSetting && !scan.isCode));
}

/** Judges the value at `at`, and returns how far no other name can lie. */
function judgeValue({ text, spans }: Scan, place: Place, at: number, isSetting: boolean): number {
  const opening = matchAt(QUOTED, text, at)?.[0];
  if (opening) {
    const start = at + opening.length;
    const literal = readLiteral(text, start, opening.slice(-1));
    if (literal !== undefined) judgeNamedString(place, literal, start, spans);
    return at;
  }
  const whole = isSetting && place === 'password' ? matchAt(REST_OF_LINE, text, at)?.[1] : undefined;
  if (whole && !/[,;({[]$|^[\w$]+(?:\??\.[\w$]+)+!?$|^[!*&|>]/.test(whole)) {
    judgeLiteral(place, whole, at, spans);
    return at;
  }
  const bare = matchAt(BARE, text, at)?.[0];
  if (!bare) return at;
  const end = at + bare.length;
  // What is called, indexed or continued by a template is code, and so is a member of an object.
  if (/[([{]/.test(text.charAt(end)) || /^[!$]|^[\w$]{1,19}\??\.[A-Za-z_$]/.test(bare)) return at;
  const value = bare.replace(/[.:*|]{1,2}$/, '');
  if (place !== 'password') judgeLiteral(place, value, at, spans);
  else if (isRandom(value, 8) || /^[A-Za-z]+\d{2,}[!@#$%^*]$/.test(value)) judgeLiteral(place, value, at, spans);
  // A long word was judged whole; reading on from inside it would read it again for each name that it holds.
  return bare.length > 256 ? end : at;
}

function readLiteral(text: string, start: number, quote: string): string | undefined {
  const limit = Math.min(text.length, start + 8192);
  for (let index = start; index < limit && text[index] !== '\n'; index++) {
    if (text[index] === quote) return text.slice(start, index);
  }
  return undefined;
}

/** Judges a named string, which may be an n8n expression: `=text`, or `={{ $env.KEY || "text" }}`. */
export function judgeNamedString(place: Place, text: string, offset: number, spans: Span[]): void {
  if (!text.startsWith('=')) judgeLiteral(place, text, offset, spans);
  else if (!text.includes('{{')) judgeLiteral(place, text.slice(1), offset + 1, spans);
  else {
    for (const match of text.matchAll(/((?:\{\{|\|\||\?\?|\+) ?["'`])([^"'`\n]{6,4096})["'`]/g)) {
      const [, lead = '', literal = ''] = match;
      judgeLiteral(place, literal, offset + match.index + lead.length, spans);
    }
  }
}

/** `name: "X-Api-Key", value: "…"` in JavaScript, YAML or JSON that was not parsed. */
function findPairValue(scan: Scan, place: Place, start: number, end: number): boolean {
  const { text, spans } = scan;
  const link = PAIR.exec(text.slice(end, end + 280));
  if (link) {
    judgeValue(scan, place, end + link[0].length, !scan.isCode);
    return true;
  }
  const from = Math.max(0, start - 280);
  const window = text.slice(from, start);
  const value = PAIR_BACKWARDS.exec(window)?.[1];
  if (value) judgeNamedString(place, value, from + window.lastIndexOf(value), spans);
  return false;
}

/** `auth=("user", "password")` and `HTTPBasicAuth("user", "password")`. */
function findCredentialPair({ text, spans }: Scan, at: number): void {
  const match = matchAt(CREDENTIAL_PAIR, text, at);
  const password = match?.[1];
  if (match && password) judgeLiteral('password', password, at + match[0].length - 1 - password.length, spans);
}

/** `curl -u user:password`, where the command starts at `index`. */
export function findCurlUser({ text, spans }: Scan, index: number): void {
  const command = text.slice(index + 4, index + 600).split(/curl|(?<![\\\r])\r?\n|[|;] /, 1)[0] ?? '';
  const match = CURL_USER.exec(command);
  if (!match) return;
  const [whole, user = '', password = ''] = match;
  const end = index + 4 + match.index + whole.length;
  const userEnd = end - password.length - 1;
  if (password !== user && isOwnPassword(password) && !/^[${<]|^[A-Z_]+$/.test(password)) {
    spans.push(hardcoded('password', userEnd + 1, end));
  } else if (isRandom(user, 20)) spans.push(hardcoded('key', userEnd - user.length, userEnd));
}
