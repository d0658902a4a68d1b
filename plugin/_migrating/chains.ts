// Chains that start with `match`, and calls of `isMatching`.
import { isWritten } from "../_reading/source.ts";
import { keyOf, type Syntax, unwrap, wrapped } from "../_syntax/ast.ts";

import { nodesIn } from "../_syntax/nesting.ts";
import {
  checkTest,
  isCallable,
  isStable,
  lastNameOf,
  readsAtMost,
  testPattern,
} from "./callbacks.ts";
import { readArgument } from "./constructors.ts";
import { type Facts, merged, namesIn, unselected, whole } from "./facts.ts";
import { type File, rootOf } from "./file.ts";
import { THROWN } from "./moves.ts";
import type { Reading } from "./patterns.ts";

function hasSpread(call: Syntax): boolean {
  return call.arguments.some(({ type }: Syntax) => type === "SpreadElement");
}

/** Blocks the move if the patterns of a clause cannot keep their meaning. */
function checkPatterns(
  { move }: Reading,
  patterns: readonly Facts[],
  isRead: boolean,
): void {
  const wholes = patterns.map((facts) => whole(facts));
  let facts = merged(wholes);
  const { size } = namesIn(facts);
  if (wholes.some((one) => namesIn(one).size < size)) {
    const reason = "the patterns of this clause select different names, and " +
      "ts-pattern passes on whichever it met";
    facts = {
      ...facts,
      ifSelected: { node: facts.selections[0]!.node, reason },
    };
  }
  if (facts.ifSelected && !isRead) facts = unselected(facts);
  move.block(facts.asPattern ?? facts.ifSelected);
}

/** Whether the middle of three arguments is a guard. ts-pattern asks at run time. */
function isGuard(file: File, node: Syntax): boolean {
  const { type } = file.source.bindingOf(rootOf(node))?.declaration ?? {};
  const isNamedAsTest = /^(is|has|can)[A-Z]/.test(lastNameOf(node) ?? "");
  return isCallable(file, node) ||
    (isNamedAsTest && isStable(file, node) && /^Import/.test(type ?? ""));
}

/** Whether the middle of three arguments is a pattern, by its form, name or type. */
function isNoGuard(file: File, node: Syntax, facts: Facts): boolean {
  const type = file.source.bindingOf(node)?.id.typeAnnotation?.typeAnnotation;
  const { callee } = unwrap(node);
  return !facts.isOpaque || facts.kind !== undefined || !!facts.usesLibrary ||
    /^[A-Z]/.test(lastNameOf(callee ?? node) ?? "") ||
    (type?.types ?? [type]).every((member?: Syntax) =>
      /^TS(String|Number|Boolean|BigInt|Literal|Null|Undefined)/.test(
        `${member?.type}`,
      )
    );
}

function readGuard(
  at: Reading,
  pattern: Syntax,
  guard: Syntax,
  facts: Facts,
): void {
  const { file, move } = at;
  checkTest(file, move, guard);
  // Tenon gives a guard the selections first, and lets a type guard narrow less.
  const isTypeGuard = file.source.definitionOf(guard)?.returnType
    ?.typeAnnotation.type === "TSTypePredicate";
  const getsTheValue = facts.selections.length === 0 && !facts.isOpaque;
  if (getsTheValue && !isTypeGuard && readsAtMost(file, guard, 1)) return;
  const both = { start: pattern.start, end: guard.end };
  file.rewrite(move, guard, () => testPattern(file, move, guard));
  file.rewrite(move, both, () => [`${file.P("and")}(`, both, ")"]);
}

function readClause(at: Reading, call: Syntax): void {
  const { file, move } = at, nodes: Syntax[] = call.arguments.slice(0, -1);
  const handler = call.arguments.at(-1);
  if (nodes.length === 0 || handler.type === "SpreadElement") {
    move.block({ node: call, reason: "the syntax does not show the handler" });
  }
  const guard = nodes.length === 2 && isGuard(file, nodes[1]!) && nodes.pop();
  const patterns = nodes.map((node) => readArgument(at, node));
  const [, second] = nodes;
  if (nodes.length === 2 && !isNoGuard(file, second!, patterns[1]!)) {
    const reason = "the syntax does not show whether this is a guard or a " +
      "pattern; write an arrow function or P.union";
    move.block({ node: second!, reason });
  }
  checkPatterns(at, patterns, !handler || !readsAtMost(file, handler, 0));
  if (guard) readGuard(at, nodes[0]!, guard, patterns[0]!);
  const { typeArguments } = call;
  if (typeArguments) {
    move.edits.push(() => file.edits.replace(typeArguments, ""));
  }
}

/** Removes a call from its chain, with the white space before it. */
function removeCall({ file, move }: Reading, call: Syntax): void {
  const span = { start: unwrap(call.callee).object.end, end: call.end };
  move.edits.push(() => file.edits.replace(span, file.commentsIn(span)));
}

/** Reads one method of a chain, and tells whether the chain goes on after it. */
function readStep(at: Reading, call: Syntax, isFirst: boolean): boolean {
  const { file, move } = at, member = unwrap(call.callee), name = keyOf(member);
  const rename = (to: string): void =>
    void move.edits.push(() =>
      file.edits.replace(member.property, member.computed ? `"${to}"` : to)
    );
  if (name === "with") readClause(at, call);
  else if (name === "when" && call.arguments.length === 2 && !hasSpread(call)) {
    const [test] = call.arguments;
    checkTest(file, move, test);
    file.rewrite(move, test, () => testPattern(file, move, test));
    rename("with");
  } else if (name === "returnType" && isFirst) rename("returns");
  else if (name === "narrow") removeCall(at, call);
  else if (name === "run") rename("orThrow");
  else if (name !== "otherwise" && name !== "exhaustive") {
    const reason = `this call of ${name ?? "a method"} has no counterpart`;
    move.block({ node: member.property, reason });
  }
  if (name === "exhaustive") move.isExhaustive = true;
  const throws = name === "run" ||
    (name === "exhaustive" && call.arguments.length === 0);
  if (throws) move.channels.add(THROWN);
  return /^(with|when|returnType|narrow)$/.test(name ?? "");
}

/** The call that has `node` for its receiver. */
function stepAfter(node: Syntax): Syntax | undefined {
  const receiver = wrapped(node), member = receiver.parent;
  if (member.object !== receiver) return undefined;
  const callee = wrapped(member);
  return callee.parent.callee === callee ? callee.parent : undefined;
}

/** Reads a chain from `start` to its end, through any variable that holds it. */
function readSteps(at: Reading, start: Syntax, mayFixResult: boolean): void {
  const { file, move } = at;
  let node = start;
  for (let call; (call = stepAfter(node)); node = call) {
    if (!readStep(at, call, mayFixResult && node === start)) return;
  }
  const { parent } = wrapped(node);
  if (parent.type === "ExpressionStatement") return;
  const target = parent.operator === "="
    ? parent.left
    : parent.init && parent.id;
  const binding = target && file.source.bindingOf(target);
  const statement = binding?.declaration.parent;
  if (
    statement?.type !== "VariableDeclaration" || statement.parent.exportKind
  ) {
    const reason = "the chain is passed on before it ends";
    return move.block({ node: move.node, reason });
  }
  const isNew = !file.carriers.has(binding);
  file.carry(move, binding);
  for (const reference of isNew ? binding.references : []) {
    file.seen.add(reference);
    if (!isWritten(reference)) readSteps(at, reference, false);
  }
}

/** Reads the chain that starts with a call of `match`. */
export function readChain(at: Reading, call: Syntax): void {
  const { file, move } = at, [input, result] = call.typeArguments?.params ?? [];
  file.rewrite(move, call.callee, () => file.imports.use("match"));
  if (result) {
    const list = { start: input.end, end: call.typeArguments.end - 1 };
    const rest = { start: list.end, end: call.end };
    const comments = file.commentsIn({ start: input.end, end: result.start });
    move.edits.push(() =>
      file.edits.replace({ start: list.start, end: call.end }, [
        [comments, rest, ".returns<", result, ">()"],
      ])
    );
  }
  readSteps(at, call, !result);
}

/** Whether evaluating an expression may change a variable. */
function mayHaveEffects(expression: Syntax): boolean {
  return nodesIn([expression], { skipsFunctions: true }).some(({ type }) =>
    /^(Call|New|Assignment|Update|Await|Yield|Tagged)/.test(type)
  );
}

/** Reads a call of `isMatching`. */
export function readIsMatching(at: Reading, call: Syntax): void {
  const { file, move } = at, [pattern, value, extra] = call.arguments;
  if (!pattern || extra || hasSpread(call)) {
    move.block({ node: call, reason: "isMatching has unexpected arguments" });
    if (!pattern) return;
  }
  const facts = readArgument(at, pattern);
  checkPatterns(at, [facts], false);
  // `isMatch` evaluates the value first, which matters if one changes the other.
  const isConstant = value?.type === "Identifier" && isStable(file, value);
  const swaps = value && (isConstant ||
    !(facts.hasEffects || (facts.isOpaque && mayHaveEffects(value))));
  const { end } = call.typeArguments ?? call.callee;
  file.rewrite(
    move,
    { start: call.start, end },
    () => file.imports.use(swaps ? "isMatch" : "matches"),
  );
  if (!value) return;
  const between = { start: pattern.end, end: value.start };
  move.edits.push(() =>
    file.edits.replace(
      { start: pattern.start, end: value.end },
      swaps
        ? [value, between, pattern]
        : [pattern, file.commentsIn(between), ")(", value],
    )
  );
}
