// The members of ts-pattern's `P`, and what each becomes.
import type { Syntax } from "../_shared/syntax/ast.ts";
import { type Call, hasSpread, rootOf } from "../_shared/syntax/calls.ts";
import type { Code } from "../_shared/syntax/edits.ts";
import { checkTest, readsAtMost, testPattern } from "./callbacks.ts";
import { all, either, type Facts, type Kind, PLAIN } from "./facts.ts";
import type { File } from "./file.ts";
import { headOf, stringIn } from "./nodes.ts";
import { readArgument, type Reading } from "./patterns.ts";
import { originOf } from "./values.ts";

/** What a constant such as `P.string` matches. Any other name gives `undefined`. */
export function kindOf(name: string = ""): Kind | undefined {
  if (/^P\.(_|any|unknown)$/.test(name)) return "any";
  if (/^P\.(boolean|symbol|nullish|nonNullable)$/.test(name)) return "other";
  return /^P\.(string|number|bigint)$/.exec(name)?.[1] as Kind | undefined;
}

/** The constructors that take a fixed number of arguments, with those numbers. */
const ARITIES =
  /^((not|optional|shape|when|instanceOf) 1|select [012]|(array|set) [01]|map [02]|record [12])$/;

/** The facts of a constructor's result, given those of its arguments. */
export function matcher(inside: Facts, kind?: Kind): Facts {
  return { ...all([inside]), kind, usesLibrary: true, isMatcher: true };
}

/** Stops the migration at a use of ts-pattern that Tenon has no form for. */
export function unsupported(file: File, node: Syntax): Facts {
  const reason = `${file.excerptOf(node)} has no counterpart in this place. ` +
    "Call match, isMatching and the members of P directly, and write a " +
    "matcher of your own with P.when";
  file.stop(node, reason);
  return matcher(PLAIN);
}

/** Reads a mention of ts-pattern that is not called, such as `P.string`. */
export function readConstant(file: File, node: Syntax, name: string): Facts {
  file.claimed.add(rootOf(node));
  if (!kindOf(name)) return unsupported(file, node);
  const isRenamed = name === "P._" || name === "P.unknown";
  file.rewrite(node, isRenamed ? file.sign("_") : file.P(name.slice(2)));
  return matcher(PLAIN, kindOf(name));
}

/** The string that an expression is sure to give. */
function stringOf(file: File, expression: Syntax): string | undefined {
  return stringIn(originOf(file, expression).node);
}

/** The facts of a selection of the pattern `inner`. `key` is its name, if it has one. */
export function selection(
  file: File,
  key: Syntax | undefined,
  inner: Facts,
): Facts {
  const name = key && stringOf(file, key);
  if (key && name === undefined) {
    file.stop(key, "write the name of this selection as a string");
  }
  const own = { selections: new Set([name]) };
  const kind = inner.kind === "run" ? "other" : inner.kind;
  return matcher(all([own, inner]), kind);
}

/** The Tenon code that selects `pattern`, or anything if there is none. */
export function selecting(file: File, key?: Code, pattern?: Code): Code {
  const bind = file.sign("$");
  if (key) return [bind, "(", key, pattern ? [", ", pattern] : [], ")"];
  return pattern ? file.P("and", pattern, [bind, "()"]) : [bind, "(", ")"];
}

function readSelect(at: Reading, call: Call): Facts {
  const { file } = at;
  const [first, second] = call.arguments;
  const isNamed = second || (first && stringOf(file, first) !== undefined);
  const key = isNamed ? first : undefined;
  const pattern = isNamed ? second : first;
  const inner = pattern ? readArgument(at, pattern) : PLAIN;
  const mayBeName = !inner.isMatcher && (inner.kind ?? "string") === "string";
  if (pattern && (inner.mayBeUndefined || (!key && mayBeName))) {
    const reason = "this may be a name or undefined, rather than a pattern. " +
      "Write a name as a string, and a pattern p as P.union(p)";
    file.stop(pattern, reason);
  }
  // The arguments keep the text around them, so that the layout stays.
  if (pattern && !key) {
    file.rewrite(headOf(call), file.P("and"));
    const before = { start: headOf(call).end, end: pattern.end };
    file.edits.push([before, [before, ", ", selecting(file)]]);
  } else file.rewrite(headOf(call), file.sign("$"));
  return selection(file, key, inner);
}

/** Reads `P.record(value)` or `P.record(key, value)`, given the facts of the first argument. */
function readRecord(file: File, call: Call, { kind }: Facts): void {
  const [first, second] = call.arguments as [Syntax, Syntax?];
  if (!second) file.rewrite(first, [file.P("string"), ", ", first]);
  else if (kind !== "string" && kind !== "any") {
    const reason = "ts-pattern also tries this key as a number, and Tenon " +
      "does not. Write a pattern of strings, such as P.string.regex(/^\\d+$/)";
    file.stop(first, reason);
  }
  const message = "Tenon's P.record matches no instance of a class, and " +
    "skips keys that are not enumerable. Match a plain copy of such a value.";
  file.notes.push({ start: call.start, message });
}

/** Reads a call such as `P.union(p, q)`. */
export function readConstructor(at: Reading, call: Call, path: string): Facts {
  const { file } = at;
  const name = path.slice(2);
  const args = call.arguments;
  const first = args[0]!;
  file.claimed.add(rootOf(call));
  if (name === "union" || name === "intersection") {
    const parts = args.map((node) => readArgument(at, node));
    file.rewrite(headOf(call), file.P(name === "union" ? "or" : "and"));
    const facts = name === "union" ? either(parts) : all(parts);
    return matcher(facts, facts.kind === "run" ? "other" : facts.kind);
  }
  if (hasSpread(call) || !ARITIES.test(`${name} ${args.length}`)) {
    return unsupported(file, call);
  }
  if (name === "select") return readSelect(at, call);
  if (name === "when") checkTest(file, first);
  if (name === "when" && !readsAtMost(file, first, 1)) {
    file.rewrite(call, testPattern(at, first));
  } else if (args.length === 0 && name !== "array") {
    const wildcards = Array(name === "set" ? 1 : 2).fill(file.sign("_"));
    file.rewrite(call, file.P(name, ...wildcards));
  } else file.rewrite(headOf(call), file.P(name === "shape" ? "and" : name));
  if (name === "when" || name === "instanceOf") return matcher(PLAIN);

  const parts = args.map((node) => readArgument(at, node));
  const inner = all(parts);
  if (name === "optional") return { ...matcher(inner), isOptional: true };
  if (name === "array") return matcher(inner, "run");
  if (inner.selections.size > 0) {
    const reason = name === "not" || name === "shape"
      ? `ts-pattern ignores a selection in ${path}. Remove the selection`
      : `ts-pattern selects nothing in an empty ${name}, and Tenon selects ` +
        `[]. Select the whole ${name}`;
    file.stop(call, reason);
  }
  if (name === "record") readRecord(file, call, parts[0]!);
  return matcher({ ...inner, selections: new Set() });
}
