// The members of ts-pattern's `P`, and what each becomes.
import { parentOf, type Syntax, unwrap } from "../_shared/syntax/ast.ts";
import type { Code } from "../_shared/syntax/edits.ts";
import { checkTest, readsAtMost, testPattern } from "./callbacks.ts";
import {
  all,
  type Facts,
  merged,
  PLAIN,
  shared,
  union,
  unselected,
  withSelections,
} from "./facts.ts";
import type { File, Mention } from "./file.ts";
import { type Call, hasSpread, literalOf, stringIn } from "./nodes.ts";
import { type Reading, readPattern } from "./patterns.ts";
import { originOf } from "./values.ts";

/** What each constant matches. `P._` and `P.unknown` become `_`, and the rest keep their names. */
const CONSTANTS = new Map<string, Facts["kind"]>([
  ["P._", "any"],
  ["P.any", "any"],
  ["P.unknown", "any"],
  ["P.string", "string"],
  ["P.number", "number"],
  ["P.bigint", "bigint"],
  ["P.boolean", "other"],
  ["P.symbol", "other"],
  ["P.nullish", "other"],
  ["P.nonNullable", undefined],
]);

/** The numbers of arguments that each constructor takes. `undefined` allows any number. */
const ARITIES = new Map<string, readonly number[] | undefined>([
  ["union", undefined],
  ["intersection", undefined],
  ["not", [1]],
  ["optional", [1]],
  ["shape", [1]],
  ["when", [1]],
  ["instanceOf", [1]],
  ["select", [0, 1, 2]],
  ["array", [0, 1]],
  ["set", [0, 1]],
  ["map", [0, 2]],
  ["record", [1, 2]],
]);

/** The facts of a constructor's result: those of its arguments (`inside`), and its `own`. */
export function matcher(
  { file, move }: Reading,
  inside: Facts,
  own: Partial<Facts>,
): Facts {
  move.block(inside.asPattern);
  if (own.isOptional && move.kind === "pattern") file.hasStoredOptional = true;
  return {
    ...withSelections(merged([inside]), { isEarly: false }),
    usesLibrary: true,
    isMatcher: true,
    ...own,
  };
}

/** Blocks the move because of a use of `P` that cannot be rewritten. */
export function unsupported(at: Reading, node: Syntax, reason: string): Facts {
  at.move.block({ node, reason });
  return matcher(at, PLAIN, {});
}

/** Reads an argument of a constructor, which can only be a pattern. */
export function readArgument(at: Reading, node: Syntax): Facts {
  if (node.type !== "SpreadElement") {
    return readPattern({ ...at, isPattern: true }, node);
  }
  const list = readPattern({ ...at, isPattern: false }, node.argument);
  const [first] = list.selections;
  const reason = "a selection is in a list of patterns that is spread";
  const ifSelected = first && { node: first.node, reason };
  return { ...merged([shared(list)]), ifSelected };
}

/** Reads a mention of ts-pattern that is not called, such as `P.string`. */
export function readConstant(
  at: Reading,
  node: Syntax,
  mention: Mention,
): Facts {
  const { file, move } = at, { name } = mention;
  file.claim(move, mention);
  if (!CONSTANTS.has(name)) {
    return unsupported(at, node, `${name} has no counterpart as a value`);
  }
  const kind = CONSTANTS.get(name);
  const isRenamed = kind === "any" && name !== "P.any";
  const write = () => isRenamed ? file.sign("_") : file.P(name.slice(2));
  file.rewrite(move, node, write);
  return matcher(at, PLAIN, { kind });
}

/** An argument as it can stand in place of its call, in parentheses if need be. */
function inPlaceOf(call: Syntax, argument: Code): Code {
  switch (parentOf(call).type) {
    case "CallExpression":
    case "Property":
    case "ArrayExpression":
    case "VariableDeclarator":
      return argument;
    default:
      return ["(", argument, ")"];
  }
}

/** The string that an expression is sure to give. */
function stringOf(file: File, expression: Syntax): string | undefined {
  return stringIn(originOf(file, expression).node);
}

/** Whether an expression is sure to give `undefined`. */
function isUndefined(from: File, expression: Syntax): boolean {
  const { file, node } = originOf(from, expression);
  return node.type === "UnaryExpression"
    ? node.operator === "void" && literalOf(node.argument) === 0
    : file.source.globalOf(node) === "undefined";
}

/**
 * A selection that has been read. Code that is read later may still drop it, so
 * only an edit may call these methods.
 */
interface Selected {
  readonly facts: Facts;
  isDropped(): boolean;
  /** The Tenon code that selects `pattern`, or anything if there is none. */
  around(pattern: Code | undefined): Code;
}

/** Reads a selection of the pattern `inner`. `key` is its name, if it has one. */
export function selection(
  at: Reading,
  node: Syntax,
  key: Syntax | undefined,
  inner: Facts,
): Selected {
  const { file, move } = at, name = key && stringOf(file, key);
  if (key && name === undefined) {
    const reason = "the syntax does not show the name of this selection";
    move.block({ node: key, reason });
  }
  let isDropped = false;
  const drop = (): void => void (isDropped = true);
  const own = {
    selections: [{ node, name, drop, isEarly: false, isCertain: true }],
  };
  const around = (pattern: Code | undefined): Code => {
    if (isDropped) {
      if (!pattern) return file.sign("_");
      return inner.isOptional
        ? [`${file.P("and")}(`, pattern, ")"]
        : inPlaceOf(node, pattern);
    }
    const bind = file.sign("$");
    if (key) return [`${bind}(`, key, pattern ? [", ", pattern] : [], ")"];
    return pattern
      ? [`${file.P("and")}(`, pattern, `, ${bind}())`]
      : `${bind}()`;
  };
  const kind = inner.kind === "run" ? "object" : inner.kind;
  return {
    facts: matcher(at, all([own, inner]), { kind }),
    isDropped: () => isDropped,
    around,
  };
}

function readSelect(at: Reading, call: Call): Facts {
  const { file, move } = at, [first, second] = call.arguments;
  const isNamed = second || (first && stringOf(file, first) !== undefined);
  let pattern = isNamed ? second : first;
  // ts-pattern takes `undefined` here for no pattern at all.
  if (pattern && isUndefined(file, pattern)) pattern = undefined;
  const inner = pattern ? readArgument(at, pattern) : PLAIN;
  const mayBeName = (!inner.isMatcher || inner.isMixed) && inner.isOpaque &&
    inner.kind !== "object";
  if (!isNamed && mayBeName) {
    const reason =
      "the syntax does not show whether this is a name or a pattern";
    move.block({ node: first!, reason });
  } else if (inner.isMixed && (inner.kind ?? "other") === "other") {
    const reason = "this may be undefined, which ts-pattern takes here for " +
      "no pattern at all";
    move.block({ node: pattern!, reason });
  }
  const { facts, isDropped, around } = selection(
    at,
    call,
    isNamed ? first : undefined,
    inner,
  );
  file.rewrite(move, call, () => {
    if (!pattern || isDropped()) return around(pattern);
    // The arguments are reused with the text around them, so that the layout stays.
    const { end: start } = call.typeArguments ?? call.callee,
      bind = file.sign("$");
    const before = { start, end: pattern.end },
      after = { start: pattern.end, end: call.end };
    return isNamed
      ? [bind, before, after]
      : [file.P("and"), before, `, ${bind}()`, after];
  });
  return facts;
}

/** The facts of a pattern for every element of an array. */
export function elements(at: Reading, element: Facts): Facts {
  // In an array, ts-pattern collects both values of a name that is selected twice.
  const ifSelected = element.ifSelected ?? element.overwritten;
  return matcher(at, element, { kind: "run", ifSelected });
}

/** The facts of a pattern for every entry of a Set, a Map or a record. */
function entries(at: Reading, parts: readonly Facts[]): Facts {
  const facts = all(parts), [first] = facts.selections;
  const reason = "ts-pattern makes no selection in an empty Set, Map or " +
    "record, and Tenon selects []";
  const ifSelected = first && { node: first.node, reason };
  return matcher(at, facts, { kind: "object", ifSelected });
}

/** ts-pattern also tries a record's key as a number, and Tenon only as a string. */
function readRecordKey(at: Reading, key: Syntax, { kind }: Facts): void {
  const { file, move } = at;
  if (kind === "number") {
    file.rewrite(move, key, () => [
      `${file.P("and")}(${file.P("string")}, ${file.P("view")}(`,
      `${file.global("Number")}, ${file.P("and")}(${file.P("not")}(${
        file.global("NaN")
      }), `,
      key,
      ")))",
    ]);
  } else if (kind !== "string" && kind !== "any") {
    // The second try changes nothing for a key that takes all strings, or only symbols.
    const node = unwrap(key);
    const is = (name: string) => (node: Syntax) =>
      file.mentionOf(node)?.name === name;
    const takesStrings = node.type === "CallExpression" &&
      is("P.union")(node.callee) && node.arguments.some(is("P.string"));
    if (takesStrings || is("P.symbol")(key)) return;
    const reason = "ts-pattern also tries this key of a record as a number";
    move.block({ node: key, reason });
  }
}

/** Reads a call such as `P.union(p, q)`. */
export function readConstructor(
  at: Reading,
  call: Call,
  mention: Mention,
): Facts {
  const { file, move } = at, name = mention.name.slice(2);
  const args = call.arguments, first = args[0]!;
  file.claim(move, mention);
  const arities = ARITIES.get(name);
  if (!ARITIES.has(name)) {
    return unsupported(at, call, `P.${name} has no counterpart`);
  } else if (arities && (hasSpread(call) || !arities.includes(args.length))) {
    return unsupported(at, call, `P.${name} has unexpected arguments`);
  }
  /** Replaces the callee and its type arguments, so that the layout stays. */
  const rename = (member: string): void => {
    const { end } = call.typeArguments ?? call.callee;
    file.rewrite(move, { start: call.start, end }, () => file.P(member));
  };
  if (name === "select") return readSelect(at, call);
  if (name === "when" || name === "instanceOf") {
    if (name === "when") checkTest(file, move, first);
    if (name === "instanceOf" || readsAtMost(file, first, 1)) rename(name);
    else file.rewrite(move, call, () => testPattern(file, move, first));
    return matcher(at, PLAIN, {});
  }
  const parts = args.map((node) => readArgument(at, node));
  const inner = parts[0] ?? PLAIN;
  if (name === "shape") {
    if (inner.isOptional) rename("and");
    else file.rewrite(move, call, () => inPlaceOf(call, first));
    return matcher(at, unselected(inner), {});
  }
  if (args.length === 0 && (name === "set" || name === "map")) {
    const wildcards = () => Array(name === "set" ? 1 : 2).fill(file.sign("_"));
    file.rewrite(
      move,
      call,
      () => `${file.P(name)}(${wildcards().join(", ")})`,
    );
    return entries(at, []);
  }
  rename(name === "union" ? "or" : name === "intersection" ? "and" : name);
  switch (name) {
    case "union": {
      const facts = union(parts);
      return matcher(at, facts, { kind: facts.kind });
    }
    case "intersection":
      return matcher(at, all(parts), {});
    case "not":
      return matcher(at, unselected(inner), {});
    case "optional":
      return matcher(at, inner, { isOptional: true });
    case "array":
      return elements(at, inner);
    case "record":
      if (args.length === 2) readRecordKey(at, first, inner);
      else file.rewrite(move, first, () => [`${file.P("string")}, `, first]);
  }
  return entries(at, parts);
}
