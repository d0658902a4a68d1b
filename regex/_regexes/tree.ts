import {
  isBackreference,
  isCapture,
  tokenize,
  withoutCaptures,
} from "./tokens.ts";

/** A node of a regex's syntax tree, with its quantifier. */
export interface RegexNode {
  /** A `"text"` may take several characters at once, as `\p{RGI_Emoji}` does. */
  readonly kind:
    | "char"
    | "text"
    | "backreference"
    | "anchor"
    | "group"
    | "lookahead"
    | "lookbehind";
  /** The node's token. For a group or a lookaround, the token that opens it. */
  readonly token: string;
  /** The alternatives between its parentheses, if it has any. */
  readonly body: RegexNode[][];
  /** The node's source, without the quantifier. */
  source: string;
  quantifier: string;
  /** The most characters that the node reads, in either direction. */
  maxLength: number;
}

/** Under the flag `v`, these escapes may match a string. */
const STRINGS = /\\q|\\p\{(?:RGI_|Basic_Emoji|Emoji_Keycap)/;
/** No emoji sequence is near this long. */
const MAX_EMOJI_LENGTH = 32;

/** A regex source that matches any one character. */
export const ANY = "[\\s\\S]";

/** What a regex has, where that changes the meaning of an escape. */
interface Features {
  readonly hasNames: boolean;
  readonly captures: number;
}

function kindOf(token: string, features: Features): RegexNode["kind"] {
  if (token[0] === "(") {
    if (/^\(\?[=!]/.test(token)) return "lookahead";
    return /^\(\?<[=!]/.test(token) ? "lookbehind" : "group";
  }
  if (token.length === 1) return "^$".includes(token) ? "anchor" : "char";
  if (token === "\\b" || token === "\\B") return "anchor";
  if (isBackreference(token)) {
    const hasGroup = token[1] === "k"
      ? features.hasNames
      : Number(token.slice(1)) <= features.captures;
    // With no such group, the escape is plain text: `\81` is "81".
    return hasGroup ? "backreference" : "text";
  }
  // Alone, `\c` is two characters. An octal escape may end before its digits do.
  const isText = /^\\(?:c$|0\d)/.test(token) || STRINGS.test(token);
  return isText ? "text" : "char";
}

/** The most repetitions that a quantifier allows. */
function maxRepeats(quantifier: string): number {
  if (quantifier[0] === "?") return 1;
  return Number(/(\d+)\}/.exec(quantifier)?.[1] ?? Infinity);
}

function nodeOf(token: string, features: Features): RegexNode {
  const kind = kindOf(token, features);
  const body = token[0] === "(" ? [[]] : [];
  return { kind, token, body, source: token, quantifier: "", maxLength: 1 };
}

/** Works out the source and the length of a group whose body is complete. */
function closeGroup(group: RegexNode): void {
  group.maxLength = 0;
  for (const [index, nodes] of group.body.entries()) {
    if (index > 0) group.source += "|";
    let length = 0;
    for (const { source, quantifier, maxLength } of nodes) {
      group.source += source + quantifier;
      length += maxLength;
    }
    group.maxLength = Math.max(group.maxLength, length);
  }
  group.source += ")";
}

/**
 * Parses a regex as one group. Its groups no longer capture, unless it has a
 * backreference. The parser does not recurse, so any depth of nesting works.
 */
export function parse(regex: RegExp): RegexNode {
  const tokens = withoutCaptures(tokenize(regex));
  const features = {
    hasNames: tokens.some((token) => /^\(.*>$/.test(token)),
    captures: tokens.filter(isCapture).length,
  };
  // A backreference repeats an earlier group, or in a lookbehind a later one.
  let longestGroup = /\(\?<[=!]/.test(regex.source) ? Infinity : 0;
  const root = nodeOf("(?:", features);
  const open = [root];
  for (const token of tokens) {
    const group = open.at(-1)!;
    const nodes = group.body.at(-1)!;
    if (token === "|") group.body.push([]);
    else if (token === ")") {
      closeGroup(open.pop()!);
      longestGroup = Math.max(longestGroup, group.maxLength);
    } else if ("*+?".includes(token[0]!) || token[0] === "{" && token[1]) {
      const node = nodes.at(-1)!;
      node.quantifier = token;
      // Zero times infinity is zero here.
      node.maxLength = node.maxLength * maxRepeats(token) || 0;
    } else {
      const node = nodeOf(token, features);
      nodes.push(node);
      if (token[0] === "(") open.push(node);
      else if (node.kind === "backreference") {
        node.maxLength = Math.max(1, longestGroup);
      } else if (node.kind === "text") {
        const most = STRINGS.test(token) ? MAX_EMOJI_LENGTH : 0;
        node.maxLength = Math.max(token.length, most);
      }
    }
  }
  closeGroup(root);
  return root;
}

/** A node and all the nodes inside it, each before its children. */
export function nodesOf(root: RegexNode): RegexNode[] {
  const all = [root];
  for (const { body } of all) {
    for (const nodes of body) for (const node of nodes) all.push(node);
  }
  return all;
}

/** Whether a token opens a group with flags of its own, as `(?i:` does. */
export function isModifier(token: string): boolean {
  return /^\(\?[a-z-]/.test(token);
}

/**
 * A regex source for one character. It matches every character that one of
 * `nodes` can take, and perhaps others. `all` has every node of their regex.
 */
export function alphabetOf(
  nodes: readonly RegexNode[],
  all: readonly RegexNode[],
): string {
  // A backreference repeats characters that another node has taken.
  const repeats = nodes.some(({ kind }) => kind === "backreference");
  const chars = new Set<string>();
  for (const { kind, token } of repeats ? all : nodes) {
    if (kind === "text" || isModifier(token)) return ANY;
    if (kind === "char") chars.add(token);
  }
  if (chars.has(ANY) || chars.has("[^]")) return ANY;
  // In a lookahead, tokens that overlap cause no backtracking.
  return `(?:(?=${[...chars].join("|") || "[]"})${ANY})`;
}
