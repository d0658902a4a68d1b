import { isBackreference, tokenize } from "./_syntax.ts";

/** A node of a regex's syntax tree, with its quantifier. */
export interface Part {
  /** A `"text"` takes several characters at once, as a backreference does. */
  readonly kind:
    | "char"
    | "text"
    | "anchor"
    | "group"
    | "lookahead"
    | "lookbehind";
  /** Its token; for a group or a lookaround, the one that opens it. */
  readonly token: string;
  /** The alternatives inside it. */
  readonly body: readonly (readonly Part[])[];
  quantifier: string;
  /** It reads at most this many characters, in either direction. */
  span: number;
}

const NO_BODY: Part["body"] = [];
/** Under the flag `v`, what may match a string. */
const STRINGS = /\\q|\\p\{(?:RGI_|Basic_Emoji|Emoji_Keycap)/;
/** No emoji sequence is near this long. */
const EMOJI_SPAN = 32;

function kindOf(token: string, hasStrings: boolean): Part["kind"] {
  if (token[0] === "(") {
    if (/^\(\?[=!]/.test(token)) return "lookahead";
    return /^\(\?<[=!]/.test(token) ? "lookbehind" : "group";
  }
  if (token.length === 1) return "^$".includes(token) ? "anchor" : "char";
  if (token === "\\b" || token === "\\B") return "anchor";
  // Alone, `\c` is two characters; so may an octal escape and its digits be.
  const isText = isBackreference(token) || /^\\(?:c$|0\d)/.test(token) ||
    hasStrings && STRINGS.test(token);
  return isText ? "text" : "char";
}

/** The most repetitions that a quantifier allows. */
function mostOf(quantifier: string): number {
  if (quantifier[0] === "?") return 1;
  return Number(/(\d+)\}/.exec(quantifier)?.[1] ?? Infinity);
}

/** A regex as one group. */
export function parse(regex: RegExp): Part {
  const tokens = tokenize(regex);
  const hasStrings = regex.flags.includes("v");
  // A backreference repeats an earlier group; in a lookbehind, a later one.
  let widestGroup = /\(\?<[=!]/.test(regex.source) ? Infinity : 0;
  let next = 0;

  function readPart(token: string): Part {
    const kind = kindOf(token, hasStrings);
    let body = NO_BODY;
    let span = 1;
    if (token[0] === "(") {
      body = readBody();
      span = body.map((parts) => parts.reduce((sum, p) => sum + p.span, 0))
        .reduce((a, b) => Math.max(a, b));
      widestGroup = Math.max(widestGroup, span);
    } else if (kind === "text") {
      const most = isBackreference(token) ? widestGroup : EMOJI_SPAN;
      // With no such group, a backreference is text: `\81` is "81".
      span = Math.max(token.length - 1, most);
    }
    return { kind, token, body, quantifier: "", span };
  }

  function readBody(): Part[][] {
    let parts: Part[] = [];
    const body = [parts];
    for (;;) {
      const token = tokens[next++];
      if (token === undefined || token === ")") return body;
      if (token === "|") {
        parts = [];
        body.push(parts);
      } else if ("*+?".includes(token[0]!) || token[0] === "{" && token[1]) {
        const part = parts.at(-1)!;
        part.quantifier = token;
        // Zero times infinity is zero here.
        part.span = part.span * mostOf(token) || 0;
      } else parts.push(readPart(token));
    }
  }

  return readPart("(?:");
}

/** Calls `visit` on a part and on all those inside it. */
export function eachPart(part: Part, visit: (part: Part) => void): void {
  visit(part);
  for (const parts of part.body) {
    for (const inner of parts) eachPart(inner, visit);
  }
}

/** The source of a part, with that of the parts inside it from `inner`. */
export function sourceOf(
  { token, body, quantifier }: Part,
  inner: (part: Part) => string = sourceOf,
): string {
  if (body === NO_BODY) return token + quantifier;
  const alternatives = body.map((parts) => parts.map((p) => inner(p)).join(""));
  return `${token}${alternatives.join("|")})${quantifier}`;
}
