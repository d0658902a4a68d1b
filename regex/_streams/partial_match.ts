// A stream must know whether more text could change a match. In "a,", the regex
// `/, */` matches the comma, but the next chunk may start with a space. PCRE calls
// such a match partial. JavaScript cannot report one, so we rewrite the regex.
//
// The rewritten regex searches the text so far plus one extra character, the
// sentinel, which stands for all the text to come. Each node that could read
// the sentinel consumes it, and past the sentinel every node matches. So the
// rewritten regex tries the same paths in the same order as the original. A
// match that includes the sentinel is partial, and any other match is final.
import { copyRegex } from "../_regexes/search.ts";
import { isBackreference } from "../_regexes/tokens.ts";
import {
  alphabetOf,
  ANY,
  nodesOf,
  parse,
  type RegexNode,
} from "../_regexes/tree.ts";
import type { Separator } from "../_separators/separator.ts";
import { skippingRuns } from "./skipping_runs.ts";

const END = "(?![\\s\\S])";
/** A group with a longer source is rewritten whole, or it might fail to compile. */
const MAX_SOURCE_LENGTH = 1000;

/** How many characters a node may read from its own position on. */
function lengthAhead(node: RegexNode): number {
  if (node.kind !== "lookbehind") return node.maxLength;
  let length = 0;
  for (const { kind, token, maxLength } of nodesOf(node)) {
    if (kind === "lookahead" || kind === "anchor" && token !== "^") {
      length = Math.max(length, maxLength);
    }
  }
  return length;
}

/**
 * Rewrites a node without looking at the paths inside it. The node consumes the
 * sentinel whenever it is long enough to reach it, and could match each character
 * on the way. That may make the stream wait needlessly, but never cut wrongly.
 */
function rewriteWhole(node: RegexNode, all: readonly RegexNode[]): string {
  const length = lengthAhead(node);
  const most = length < 2 ** 30 ? length - 1 : "";
  const lead = length > 1 ? `${alphabetOf(nodesOf(node), all)}{0,${most}}` : "";
  const original = node.source + node.quantifier;
  return `(?:${lead}${length ? `${ANY}?` : ""}${END}|${original})`;
}

function rewriteChar({ token, quantifier }: RegexNode): string {
  const one = `(?:${ANY}?${END}|${token})`;
  const loop = /^(?:[*+]|\{(\d+),\})$/.exec(quantifier);
  if (!loop) return one + quantifier;
  // The engine's own loop is faster on a long run, and needs no stack.
  const least = loop[1] ?? (quantifier === "+" ? 1 : 0);
  return `${one}{${least}}${token}*(?:${ANY}${END})?`;
}

/** The source of the regex that matches `root` partially. */
function partialSource(root: RegexNode): string {
  const nodes = nodesOf(root);
  // A group that we add would change what the regex's own `\1` refers to.
  const canCapture = !nodes.some(({ token }) => isBackreference(token));
  // A match that starts at the sentinel tells us nothing. So we do not rewrite the
  // first character of an alternative, which lets the engine skip ahead to it.
  const firsts = new Set(root.body.map(([first]) => first));
  let captures = 0;

  function rewrite(node: RegexNode): string {
    const { kind, token, source, quantifier } = node;
    if (kind === "char") {
      return firsts.has(node) && !quantifier ? token : rewriteChar(node);
    }
    const isEntered = source.length <= MAX_SOURCE_LENGTH &&
      (kind === "group" || kind === "lookahead" && canCapture);
    if (!isEntered) return rewriteWhole(node, nodes);
    const capture = kind === "lookahead" ? ++captures : 0;
    const body = node.body.map((nodes) => nodes.map(rewrite).join("")).join(
      "|",
    );
    if (kind === "group") return `${token}${body})${quantifier}`;
    // A lookahead is undecided if the first match of its body is partial. The
    // capture and its backreference consume that match and try no other.
    const undecided = `(?=(${body}))\\${capture}${END}`;
    return `(?:${undecided}|${source}${quantifier})`;
  }

  return rewrite(root);
}

/**
 * A separator that finds both final and partial matches of a regex. The text
 * that it searches must end in a sentinel.
 */
export function partialSeparator(regex: RegExp): Separator {
  const partial = skippingRuns(
    regex,
    (form) => copyRegex(form, partialSource(parse(form))),
  );
  return {
    end: 0,
    regex,
    find(text, from, fieldStart): number {
      try {
        const start = partial.find(text, from, fieldStart);
        this.end = partial.end;
        return start;
      } catch {
        // The rewritten regex runs out of stack sooner than the original does.
        // We then report a partial match, so that the stream waits.
        this.end = text.length;
        return from;
      }
    },
  };
}
