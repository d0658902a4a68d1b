// Chains that start with `match`.
import { isImported, isWritten } from "../_shared/reading/source.ts";
import {
  keyOf,
  parentOf,
  type Syntax,
  unwrap,
  wrapped,
} from "../_shared/syntax/ast.ts";
import {
  checkTest,
  isCallable,
  readsAtMost,
  signatureOf,
  testPattern,
} from "./callbacks.ts";
import { readArgument } from "./constructors.ts";
import {
  certainNamesIn,
  type Facts,
  merged,
  namesIn,
  PLAIN,
  unselected,
  whole,
} from "./facts.ts";
import type { File } from "./file.ts";
import { THROWN } from "./moves.ts";
import {
  annotationOf,
  branchesOf,
  type Call,
  callOf,
  hasSpread,
  isExported,
  lastNameOf,
  receiverOf,
  rootOf,
} from "./nodes.ts";
import type { Reading } from "./patterns.ts";
import { originOf } from "./values.ts";

/**
 * Blocks the move if the patterns of a clause cannot keep their meaning. `isRead`
 * tells whether a handler may read what they select.
 */
export function checkPatterns(
  { move }: Reading,
  patterns: readonly Facts[],
  isRead: boolean,
): void {
  const wholes = patterns.map((facts) => whole(facts));
  let facts = merged(wholes);
  const { size } = namesIn(facts);
  if (
    wholes.length > 1 && wholes.some((one) => certainNamesIn(one).size < size)
  ) {
    const reason = "the patterns of this clause may select different names, " +
      "and ts-pattern passes on whichever it met";
    facts = {
      ...facts,
      ifSelected: { node: facts.selections[0]!.node, reason },
    };
  }
  if (facts.isOpaque && (size > 0 || wholes.length > 1)) {
    const reason = "a variable may bring a further selection into a clause";
    move.ifLoose ??= { node: facts.selections[0]?.node ?? move.node, reason };
  }
  if (facts.ifSelected && !isRead) facts = unselected(facts);
  move.block(facts.asPattern ?? facts.ifSelected);
}

/**
 * Whether `x` in `.with(p, x, handler)` is clearly a guard. It could be a second
 * pattern, and ts-pattern decides at run time, by whether `x` is a function.
 */
function isGuard(file: File, node: Syntax): boolean {
  if (isCallable(file, node)) return true;
  // Of an import whose module we cannot see, only the name can tell.
  const origin = originOf(file, node);
  return /^(is|has|can)[A-Z]/.test(lastNameOf(node) ?? "") &&
    origin.node.type !== "CallExpression" &&
    isImported(origin.file.source.bindingOf(rootOf(origin.node)));
}

/** Whether a type is primitive, or a union or an intersection of such types. */
function isPrimitive(type: Syntax | undefined): boolean {
  switch (type?.type) {
    case "TSUnionType":
    case "TSIntersectionType":
      return type.types.every(isPrimitive);
    case "TSStringKeyword":
    case "TSNumberKeyword":
    case "TSBooleanKeyword":
    case "TSBigIntKeyword":
    case "TSNullKeyword":
    case "TSUndefinedKeyword":
    case "TSLiteralType":
      return true;
    default:
      return false;
  }
}

/** Whether the form, name or type of `x` in `.with(p, x, handler)` shows a pattern. */
function isNoGuard(file: File, expression: Syntax): boolean {
  const node = unwrap(expression), branches = branchesOf(node);
  if (branches) return branches.every((branch) => isNoGuard(file, branch));
  const facts = file.patterns.get(node)?.facts;
  if (!facts || isCallable(file, node)) return false;
  const name = lastNameOf(node.type === "CallExpression" ? node.callee : node);
  return !facts.isOpaque || facts.kind !== undefined || !!facts.usesLibrary ||
    /^[A-Z]/.test(name ?? "") ||
    isPrimitive(annotationOf(file.source.bindingOf(node)));
}

function readGuard(
  at: Reading,
  pattern: Syntax,
  guard: Syntax,
  facts: Facts,
): void {
  const { file, move } = at;
  checkTest(file, move, guard);
  // ts-pattern gives a guard the value. Tenon gives it the selections, if there
  // are any, and narrows less by a type guard. Such guards move into the pattern.
  const { reads = Infinity, isTypeGuard, mayNarrow } =
    signatureOf(file, guard) ?? {};
  const getsTheValue = facts.selections.length === 0 && !facts.isOpaque;
  const mustMove = isTypeGuard || reads > (getsTheValue ? 1 : 0);
  if (!mustMove && !(mayNarrow && file.isTypeScript)) return;
  // An inferred type guard matters only to the handler of a later clause.
  const moves = (): boolean =>
    mustMove || move.lastReader > parentOf(guard).end;
  const both = { start: pattern.start, end: guard.end };
  file.rewrite(
    move,
    guard,
    () => moves() ? testPattern(file, move, guard) : guard,
  );
  file.rewrite(
    move,
    both,
    () => moves() ? [`${file.P("and")}(`, both, ")"] : both,
  );
}

/**
 * Reads `P.when(test)` as the only pattern of a clause, if `test` would need a
 * wrapper. It needs none in `.when(test, handler)`. Tells whether that was the case.
 */
function readLoneTest({ file, move }: Reading, node: Syntax): boolean {
  if (node.type !== "CallExpression" || hasSpread(node)) return false;
  const mention = file.mentionOf(node.callee), [test, extra] = node.arguments;
  if (mention?.name !== "P.when" || !test || extra) return false;
  if (readsAtMost(file, test, 1)) return false;
  file.claim(move, mention);
  file.patterns.set(node, { facts: PLAIN, move });
  checkTest(file, move, test);
  file.rewrite(move, node, () => test);
  return true;
}

function readClause(at: Reading, call: Call): void {
  const { file, move } = at, nodes = call.arguments.slice(0, -1);
  const handler = call.arguments.at(-1);
  if (nodes.length === 0 || handler?.type === "SpreadElement") {
    move.block({ node: call, reason: "the syntax does not show the handler" });
  }
  const guard = nodes.length === 2 && isGuard(file, nodes[1]!) && nodes.pop();
  const patterns = nodes.map((node) => readArgument(at, node));
  const [, second] = nodes;
  if (nodes.length === 2 && !isNoGuard(file, second!)) {
    const reason = "the syntax does not show whether this is a guard or a " +
      "pattern; write an arrow function or P.union";
    move.block({ node: second!, reason });
  }
  checkPatterns(at, patterns, !handler || !readsAtMost(file, handler, 0));
  if (guard) readGuard(at, nodes[0]!, guard, patterns[0]!);
}

/** Removes a call from its chain, with the white space before it. */
function removeCall({ file, move }: Reading, call: Call): void {
  const span = { start: receiverOf(call).end, end: call.end };
  move.edits.push(() => file.edits.replace(span, file.commentsIn(span)));
}

/** Reads one method of a chain, and tells whether the chain goes on after it. */
function readStep(
  at: Reading,
  member: Syntax<"MemberExpression">,
  isFirst: boolean,
): boolean {
  const { file, move } = at, name = keyOf(member), call = callOf(member)!;
  const rename = (to: string): void =>
    void move.edits.push(() =>
      file.edits.replace(member.property, member.computed ? `"${to}"` : to)
    );
  const [first, second, third] = call.arguments;
  const isPair = first && second && !third && !hasSpread(call);
  const handler = call.arguments.at(-1);
  if (handler && !readsAtMost(file, handler, 0)) {
    move.lastReader = Math.max(move.lastReader, handler.start);
  }
  if (name === "with") {
    if (isPair && readLoneTest(at, first)) {
      rename("when");
    } else readClause(at, call);
  } else if (name === "when" && isPair) checkTest(file, move, first);
  else if (name === "returnType" && isFirst) rename("returns");
  else if (name === "narrow") removeCall(at, call);
  else if (name === "run") rename("orThrow");
  else if (name !== "otherwise" && name !== "exhaustive") {
    const reason = `this call of ${name ?? "a method"} has no counterpart`;
    move.block({ node: member.property, reason });
  }
  // The type parameters of a clause differ in Tenon.
  const list = (name === "with" || name === "when") && call.typeArguments;
  if (list) move.edits.push(() => file.edits.replace(list, ""));
  if (name === "exhaustive") move.isExhaustive = true;
  const throws = name === "run" ||
    (name === "exhaustive" && !(first && isCallable(file, first)));
  if (throws) move.channels.add(THROWN);
  return /^(with|when|returnType|narrow)$/.test(name ?? "");
}

/** The method that is called on `node`, if a call of one follows. */
function methodAfter(node: Syntax): Syntax<"MemberExpression"> | undefined {
  const receiver = wrapped(node), member = parentOf(receiver);
  const isMember = member.type === "MemberExpression" &&
    member.object === receiver;
  return isMember && callOf(member) ? member : undefined;
}

/**
 * Reads a chain from `start` until it ends or a variable takes it. Gives the uses of
 * that variable, where the chain goes on.
 */
function readSteps(
  at: Reading,
  start: Syntax,
  mayFixResult: boolean,
): Syntax[] {
  const { file, move } = at;
  let node = start;
  for (let method; (method = methodAfter(node)); node = callOf(method)!) {
    if (!readStep(at, method, mayFixResult && node === start)) return [];
  }
  const parent = parentOf(wrapped(node));
  if (parent.type === "ExpressionStatement") return [];
  const target = parent.type === "VariableDeclarator"
    ? parent.id
    : parent.type === "AssignmentExpression" && parent.operator === "=" &&
      parent.left;
  const binding = target && file.source.bindingOf(target);
  if (
    !binding || binding.declaration.type !== "VariableDeclarator" ||
    isExported(binding)
  ) {
    const reason = "the chain is passed on before it ends";
    move.block({ node: move.node, reason });
    return [];
  }
  const uses = file.carriers.has(binding) ? [] : binding.references;
  file.carry(move, binding);
  for (const use of uses) file.seen.add(use);
  return uses.filter((use) => !isWritten(use));
}

/** Reads the chain that starts with a call of `match`. */
export function readChain(at: Reading, call: Call): void {
  const { file, move } = at, { typeArguments } = call;
  const [input, result] = typeArguments?.params ?? [];
  file.rewrite(move, call.callee, () => file.imports.use("match"));
  if (typeArguments && input && result) {
    // `match<T, R>(v)` becomes `match<T>(v).returns<R>()`.
    const list = { start: input.end, end: typeArguments.end - 1 };
    const rest = { start: list.end, end: call.end };
    const comments = file.commentsIn({ start: input.end, end: result.start });
    move.edits.push(() =>
      file.edits.replace({ start: list.start, end: call.end }, [
        [comments, rest, ".returns<", result, ">()"],
      ])
    );
  }
  const uses = readSteps(at, call, !result);
  // The list grows during this loop, which also visits what is added.
  for (const use of uses) {
    for (const next of readSteps(at, use, false)) uses.push(next);
  }
}
