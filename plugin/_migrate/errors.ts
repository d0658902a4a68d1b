// `NonExhaustiveError`, which becomes `MatchError`, and its property `input`.
import {
  keyOf,
  parentOf,
  type Span,
  type Syntax,
  wrapped,
} from "../_shared/syntax/ast.ts";
import { memberAfter } from "../_shared/syntax/calls.ts";
import { nodesIn } from "../_shared/syntax/nesting.ts";
import type { File, Remark } from "./file.ts";

/** A part of the old error's message, or its name. */
const OLD_ERROR =
  /Pattern matching error|no pattern matches|NonExhaustiveError/g;

/** The name that a `catch` clause or a `.catch` callback gives to an error. */
const CATCH = /\bcatch\s*\((?:\s*(?:async|function|\())*\s*([\w$]+)/g;

/** `e.input` and `(e as T).input`, with the name; or `input` in `{ input }`. */
const INPUT =
  /(?:(?<![\w$])([\w$]+)(?: as [^()\n]{1,80}\))?[?!]?\.|(catch\s*\(+)?[{,]\s*)input\b/g;

const EXPECTS = "This may expect a NonExhaustiveError. Chains now throw a " +
  "MatchError, which has another message, and value in place of input.";

/**
 * The notes for the places in a text that may rely on the old error. Any file may catch
 * that error, so this reads the text and needs no tree.
 */
export function errorNotes(code: string): (Remark & Span)[] {
  const finds = [...code.matchAll(OLD_ERROR)];
  const namesError = finds.length > 0;
  if (namesError || (code.includes("catch") && code.includes("input"))) {
    const caught = new Set([...code.matchAll(CATCH)].map(([, name]) => name));
    for (const find of code.matchAll(INPUT)) {
      const [, name, clause] = find;
      if (namesError || clause || caught.has(name)) finds.push(find);
    }
  }
  return finds.map(({ 0: text, index: start }) => (
    { start, end: start + text.length, message: EXPECTS }
  ));
}

/** The code that runs only if a test has passed, as far as its parent shows. */
function guardedBy(test: Syntax): Syntax[] {
  const parent = parentOf(test);
  if ("consequent" in parent && "alternate" in parent && parent.test === test) {
    return [parent.consequent];
  }
  const isAnd = parent.type === "LogicalExpression" && parent.operator === "&&";
  if (!isAnd) return [];
  return [...parent.left === test ? [parent.right] : [], ...guardedBy(parent)];
}

/** Reads a mention of the error class. Under a test of it, `input` becomes `value`. */
export function readError(file: File, path: Syntax): void {
  const parent = parentOf(wrapped(path));
  if (parent.type === "ExportSpecifier" || "superClass" in parent) {
    const reason = "other code may rely on the input of this class. Import " +
      "the class where it is tested, and extend Error";
    return file.stop(path, reason);
  }
  const isType = /^TSType(Reference|Query)$/.test(parent.type);
  file.rewrite(path, file.imports.use("MatchError", isType));
  if (parent.type !== "BinaryExpression") return;
  const error = file.source.bindingOf(parent.left);
  if (!error || parent.operator !== "instanceof") return;
  for (const node of nodesIn(guardedBy(parent))) {
    const member = memberAfter(node);
    const isInput = member && keyOf(member) === "input" &&
      file.source.scopes.bindings.get(node) === error;
    if (!isInput || file.claimed.has(member)) continue;
    file.claimed.add(member);
    file.edits.push([member.property, member.computed ? '"value"' : "value"]);
  }
}
