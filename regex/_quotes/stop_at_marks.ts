// A match of `/#.*/` that starts in quotes may run to the end of the text, only
// to be rejected. To find such a match in each pair of quotes would take quadratic
// time. So we rewrite the regex to match the opening quote, as `/"|#.*/` does.
// That match is rejected at little cost, and the scanner skips the quoted text.
import { copyRegex } from "../_regexes/search.ts";
import { isBackreference } from "../_regexes/tokens.ts";
import {
  maxRepeats,
  minRepeats,
  nodesOf,
  parse,
  type RegexNode,
} from "../_regexes/tree.ts";

/** A regex that reads at most this many characters is cheap to try anywhere. */
const NEAR = 64;

/** What we need to know of a node, to tell whether its match is empty. */
interface Emptiness {
  /** The source of the node's empty matches alone, or `undefined` if it has none. */
  readonly empty: string | undefined;
  /** A source whose match is empty when the node's is, and is otherwise short. */
  readonly short: string;
}

/**
 * Makes a greedy loop lazy after its first round. Once a character is taken, the
 * match cannot be empty, so we need to know only whether some match exists.
 */
function shortLoop(
  source: string,
  quantifier: string,
  canBeEmpty: boolean,
): string {
  const most = maxRepeats(quantifier);
  if (!quantifier || most < 2 || quantifier.endsWith("?")) {
    return source + quantifier;
  }
  if (minRepeats(quantifier) === 0) {
    return `(?:${source}{1,${most < 2 ** 30 ? most : ""}}?)?`;
  }
  // A round that is required may be empty, and then a later round decides.
  return source + quantifier + (canBeEmpty ? "" : "?");
}

/** Works out a node's emptiness from that of its children, which are `known`. */
function emptinessOf(
  { kind, token, body, source, quantifier }: RegexNode,
  known: ReadonlyMap<RegexNode, Emptiness>,
): Emptiness {
  if (kind !== "char" && kind !== "group") {
    return { empty: source + quantifier, short: source + quantifier };
  }
  const rows = body.map((nodes) => nodes.map((node) => known.get(node)!));
  const shorts = rows.map((row) => row.map(({ short }) => short).join(""));
  const empties = rows
    .filter((row) => row.every(({ empty }) => empty !== undefined))
    .map((row) => row.map(({ empty }) => empty).join(""));
  const short = kind === "char" ? token : `${token}${shorts.join("|")})`;
  const empty = empties.length ? `${token}${empties.join("|")})` : undefined;
  return {
    empty: minRepeats(quantifier) === 0 ? "" : empty,
    short: shortLoop(short, quantifier, empty !== undefined),
  };
}

function escapeUnit(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/**
 * A regex that has the matches of `regex` in unprotected text, and also matches
 * at each of `marks`. An empty separator counts just before a mark, so the
 * match there is empty exactly when that of `regex` is.
 */
export function stopAtMarks(regex: RegExp, marks: string): RegExp {
  const root = parse(regex);
  // Under the flag `i`, a letter among the marks would match its other case too.
  const foldsCase = regex.ignoreCase &&
    marks.toLowerCase() !== marks.toUpperCase();
  if (root.maxLength <= NEAR || foldsCase) return regex;

  const nodes = nodesOf(root);
  const known = new Map<RegexNode, Emptiness>();
  // In reverse, each node comes after its children.
  for (const node of nodes.reverse()) known.set(node, emptinessOf(node, known));
  const { empty, short } = known.get(root)!;
  const mark = [...marks].map((mark) => mark.replace(/[^]/g, escapeUnit)).join(
    "|",
  );
  if (empty === undefined) return copyRegex(regex, `${mark}|${regex.source}`);
  // A second copy of the groups would change what a backreference refers to.
  if (nodes.some(({ token }) => isBackreference(token))) {
    return copyRegex(regex, `${regex.source}|${mark}`);
  }
  return copyRegex(
    regex,
    `(?=${mark})(?:(?=${empty})${short}|${mark})|${root.source}`,
  );
}
