// Patterns that are reached through a name, a member or a call of a function.
import { isImported } from "../_shared/reading/source.ts";
import {
  type FunctionSyntax,
  type Syntax,
  unwrap,
} from "../_shared/syntax/ast.ts";
import { isCallable } from "./callbacks.ts";
import { readConstructor } from "./constructors.ts";
import {
  all,
  either,
  type Facts,
  merged,
  OPAQUE,
  PLAIN,
  shared,
  withSelections,
} from "./facts.ts";
import type { Read } from "./file.ts";
import { isMethodCall, readMethod } from "./methods.ts";
import { UNTRACED } from "./moves.ts";
import {
  type Call,
  dottedNameOf,
  isLibraryPattern,
  lastNameOf,
  rootOf,
} from "./nodes.ts";
import { type Reading, readPattern } from "./patterns.ts";
import { hasWrittenProperty, originOf } from "./values.ts";

/** Uses a pattern that belongs to another move, which ties the two together. */
function borrow({ file, move }: Reading, { facts, move: owner }: Read): Facts {
  if (facts.usesLibrary || owner.obstacle) file.carry(move, owner);
  else if (facts.isOpaque) move.channels.add(owner);
  return shared(facts);
}

/** Reads a pattern that is written in another place, and has a move of its own. */
export function readElsewhere(at: Reading, expression: Syntax): Facts {
  const { file } = at, node = unwrap(expression);
  if (!file.patterns.has(node)) {
    const move = file.add("pattern", node);
    readPattern({ file, move, isPattern: false }, node);
  }
  return borrow(at, file.patterns.get(node)!);
}

/** Records where the value of a path comes from. */
export function takeFrom({ file, move }: Reading, path: Syntax): void {
  const root = rootOf(path);
  if (!file.imports.references.has(root)) file.seen.add(root);
  for (const channel of file.channelsOf(path)) move.channels.add(channel);
}

/**
 * What another file shows of a pattern that it exports. That file has a migration of
 * its own, so no edit is kept, and each note points to the name in this file.
 */
function readImport({ file }: Reading, node: Syntax): Facts | undefined {
  const { file: other, node: value } = originOf(file, node);
  if (other === file) return undefined;
  const { depth } = other, move = other.add("pattern", value);
  other.depth = file.depth;
  const facts = readElsewhere({ file: other, move, isPattern: false }, value);
  other.depth = depth;
  const { selections } = withSelections(facts, { node });
  const asPattern = facts.asPattern && { ...facts.asPattern, node };
  return { ...OPAQUE, selections, asPattern, isOptional: !!facts.isOptional };
}

/** Reads a name or a member as a pattern. */
export function readPath(
  at: Reading,
  node: Syntax<"Identifier" | "MemberExpression">,
): Facts {
  const { file, move } = at;
  if (/^(undefined|NaN|Infinity)$/.test(file.source.globalOf(node) ?? "")) {
    return { ...PLAIN, kind: "other" };
  }
  takeFrom(at, node);
  const value = file.constants.initialOf(node)?.initial;
  const binding = file.source.bindingOf(rootOf(node));
  if (value) {
    const facts = readElsewhere(at, value);
    if (!hasWrittenProperty(binding!)) return facts;
    // The first value is then only one of those that the path may give.
    return node.type === "Identifier"
      ? { ...facts, isOpaque: true }
      : either([facts, OPAQUE]);
  }
  if (binding?.declaration.type === "TSEnumDeclaration") {
    return { ...OPAQUE, kind: "other" };
  }
  if (!isImported(binding)) move.channels.add(UNTRACED);
  const imported = readImport(at, node);
  if (imported || node.type === "Identifier") return imported ?? OPAQUE;
  if (lastNameOf(node) === "P") {
    const reason = `${file.textOf(node)} may be a pattern that another ` +
      "package made with ts-pattern";
    return { ...OPAQUE, asPattern: { node, reason } };
  }
  // The member could be any part of the object, so it takes the object's selections.
  const object = readPattern({ ...at, isPattern: false }, node.object);
  const { selections, usesLibrary = false, ifSelected } = shared(object);
  return { ...OPAQUE, selections, usesLibrary, ifSelected };
}

/** What each function of the file returns, as one pattern. */
const returned = new WeakMap<Syntax, Read>();

function readResults(at: Reading, definition: FunctionSyntax): Facts {
  if (!returned.has(definition)) {
    const move = at.file.add("pattern", definition);
    returned.set(definition, { facts: OPAQUE, move });
    const results = at.file.resultsOf(definition)
      .map((node) => readElsewhere({ ...at, move }, node));
    returned.set(definition, { facts: either(results), move });
  }
  return borrow(at, returned.get(definition)!);
}

/** Reads a call as a pattern. */
export function readCall(at: Reading, call: Call): Facts {
  const { file, move } = at, mention = file.mentionOf(call.callee);
  if (isMethodCall(file, call)) return readMethod(at, call);
  if (mention?.name.startsWith("P.")) return readConstructor(at, call, mention);
  if (file.imports.references.has(rootOf(call))) {
    move.channels.add(UNTRACED);
    return OPAQUE;
  }

  if (dottedNameOf(call.callee) === "Object.freeze" && call.arguments[0]) {
    return readPattern(at, call.arguments[0]);
  }

  // Any other function is taken to build a pattern around its arguments.
  const inside = { ...at, isPattern: false };
  takeFrom(at, call);
  const callee = unwrap(call.callee), root = rootOf(callee);
  const definition = file.functionOf(callee);
  const isOfArray = callee.type === "MemberExpression" &&
    unwrap(file.constants.initialOf(root)?.initial ?? root).type ===
      "ArrayExpression";
  const results = definition
    ? readResults(at, definition)
    : isOfArray
    ? shared(merged([readPattern(inside, callee.object)]))
    : OPAQUE;
  const parts = call.arguments.map((node, i): Facts => {
    const operand = "argument" in node ? node.argument : undefined;
    const facts = readPattern(inside, operand ?? node);
    const parameters = facts.usesLibrary
      ? file.carryInto(move, definition?.params[i])
      : [];
    const isAltered = results.usesLibrary ||
      parameters.some(({ references }) => references.length > 1);
    if (facts.isOptional || (isAltered && facts.selections.length > 0)) {
      const reason = "the meaning of this argument depends on where the " +
        "function puts it";
      move.block({ node, reason });
    }
    // A callback, or an argument in the value of a constant, is seldom a pattern.
    return at.isPattern && !isCallable(file, node)
      ? facts
      : { ...facts, asPattern: undefined };
  });
  const facts = all([results, ...parts], false);
  // A function may leave an argument out, though a library's constructor does not.
  const doubt = isLibraryPattern(callee) ? {} : { isCertain: false };
  return {
    ...withSelections(facts, { isEarly: true, ...doubt }),
    kind: results.kind ?? (facts.usesLibrary ? "object" : undefined),
    isOptional: results.isOptional ?? false,
    isMatcher: results.isMatcher ?? false,
    isMixed: results.isMixed ?? false,
    isOpaque: true,
  };
}
