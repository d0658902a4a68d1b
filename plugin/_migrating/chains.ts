// Chains that start with `match`, and calls of `isMatching`.
import { isWritten } from "../_reading/source.ts";
import {
  keyOf,
  parentOf,
  type Syntax,
  unwrap,
  wrapped,
} from "../_syntax/ast.ts";
import { nodesIn } from "../_syntax/nesting.ts";
import type { Binding } from "../_syntax/scopes.ts";
import {
  checkTest,
  isCallable,
  isStable,
  readsAtMost,
  testPattern,
} from "./callbacks.ts";
import { readArgument } from "./constructors.ts";
import { type Facts, merged, namesIn, unselected, whole } from "./facts.ts";
import type { File } from "./file.ts";
import { THROWN } from "./moves.ts";
import {
  annotationOf,
  type Call,
  hasSpread,
  isImported,
  lastNameOf,
  receiverOf,
  rootOf,
} from "./nodes.ts";
import type { Reading } from "./patterns.ts";

/** One call of a method in a chain. */
interface Step {
  readonly call: Call;
  readonly member: Syntax<"MemberExpression">;
}

/**
 * Blocks the move if the patterns of a clause cannot keep their meaning. `isRead`
 * tells whether a handler may read what they select.
 */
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

/**
 * Whether `x` in `.with(p, x, handler)` is clearly a guard. It could be a second
 * pattern, and ts-pattern decides at run time, by whether `x` is a function.
 */
function isGuard(file: File, node: Syntax): boolean {
  const binding = file.source.bindingOf(rootOf(node));
  const isNamedAsTest = /^(is|has|can)[A-Z]/.test(lastNameOf(node) ?? "");
  return isCallable(file, node) ||
    (isNamedAsTest && isStable(file, node) && isImported(binding));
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
function isNoGuard(file: File, expression: Syntax, facts: Facts): boolean {
  const node = unwrap(expression);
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
  const isTypeGuard = file.functionOf(guard)?.returnType
    ?.typeAnnotation.type === "TSTypePredicate";
  const getsTheValue = facts.selections.length === 0 && !facts.isOpaque;
  if (getsTheValue && !isTypeGuard && readsAtMost(file, guard, 1)) return;
  const both = { start: pattern.start, end: guard.end };
  file.rewrite(move, guard, () => testPattern(file, move, guard));
  file.rewrite(move, both, () => [`${file.P("and")}(`, both, ")"]);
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
function removeCall({ file, move }: Reading, call: Call): void {
  const span = { start: receiverOf(call).end, end: call.end };
  move.edits.push(() => file.edits.replace(span, file.commentsIn(span)));
}

/** Reads one method of a chain, and tells whether the chain goes on after it. */
function readStep(
  at: Reading,
  { call, member }: Step,
  isFirst: boolean,
): boolean {
  const { file, move } = at, name = keyOf(member);
  const rename = (to: string): void =>
    void move.edits.push(() =>
      file.edits.replace(member.property, member.computed ? `"${to}"` : to)
    );
  if (name === "with") readClause(at, call);
  else if (name === "when" && call.arguments.length === 2 && !hasSpread(call)) {
    const test = call.arguments[0]!;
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

/** The call of a method on `node`, if one follows. */
function stepAfter(node: Syntax): Step | undefined {
  const receiver = wrapped(node), member = parentOf(receiver);
  if (member.type !== "MemberExpression" || member.object !== receiver) {
    return undefined;
  }
  const callee = wrapped(member), call = parentOf(callee);
  const isCalled = call.type === "CallExpression" && call.callee === callee;
  return isCalled ? { call, member } : undefined;
}

/** Whether a name is a variable, and its declaration has no `export`. */
function isLocalVariable({ declaration }: Binding): boolean {
  const statement = parentOf(declaration);
  if (statement.type !== "VariableDeclaration") return false;
  return parentOf(statement).type !== "ExportNamedDeclaration";
}

/** Reads a chain from `start` to its end, through any variable that holds it. */
function readSteps(at: Reading, start: Syntax, mayFixResult: boolean): void {
  const { file, move } = at;
  let node = start;
  for (let step; (step = stepAfter(node)); node = step.call) {
    if (!readStep(at, step, mayFixResult && node === start)) return;
  }
  const parent = parentOf(wrapped(node));
  if (parent.type === "ExpressionStatement") return;
  const target = parent.type === "VariableDeclarator"
    ? parent.id
    : parent.type === "AssignmentExpression" && parent.operator === "=" &&
      parent.left;
  const binding = target && file.source.bindingOf(target);
  if (!binding || !isLocalVariable(binding)) {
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
  readSteps(at, call, !result);
}

/** Whether a node assigns, or lets other code run. Its children do not count. */
function isEffect({ type }: Syntax): boolean {
  switch (type) {
    case "CallExpression":
    case "NewExpression":
    case "TaggedTemplateExpression":
    case "AssignmentExpression":
    case "UpdateExpression":
    case "AwaitExpression":
    case "YieldExpression":
      return true;
    default:
      return false;
  }
}

/** Whether evaluating an expression may change a variable. */
function mayHaveEffects(expression: Syntax): boolean {
  return nodesIn([expression], { skipsFunctions: true }).some(isEffect);
}

/** Reads a call of `isMatching`. */
export function readIsMatching(at: Reading, call: Call): void {
  const { file, move } = at, [pattern, value, extra] = call.arguments;
  if (!pattern || extra || hasSpread(call)) {
    move.block({ node: call, reason: "isMatching has unexpected arguments" });
    if (!pattern) return;
  }
  const facts = readArgument(at, pattern);
  checkPatterns(at, [facts], false);
  // `isMatch(v, p)` swaps the arguments of `isMatching(p, v)`. If evaluating either
  // may change the other, `matches(p)(v)` keeps their order instead.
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
