// The code that runs patterns: chains that start with `match`, and `isMatching`.
import { isImported, isWritten } from "../_shared/reading/source.ts";
import {
  isExported,
  parentOf,
  type Syntax,
  unwrap,
  wrapped,
} from "../_shared/syntax/ast.ts";
import {
  type Call,
  callOf,
  hasSpread,
  lastNameOf,
  memberAfter,
  methodOf,
  receiverOf,
  rootOf,
} from "../_shared/syntax/calls.ts";
import { nodesIn } from "../_shared/syntax/nesting.ts";
import type { Binding } from "../_shared/syntax/scopes.ts";
import {
  checkTest,
  isCallable,
  readsAtMost,
  signatureOf,
  testPattern,
} from "./callbacks.ts";
import { either, type Facts, flawed, PLAIN } from "./facts.ts";
import type { File } from "./file.ts";
import { branchesOf, headOf, isLibraryPattern } from "./nodes.ts";
import { checked, readArgument, type Reading } from "./patterns.ts";
import { originOf } from "./values.ts";

/** Reads the patterns of one clause, and gives their facts together. */
function readPatterns(at: Reading, nodes: readonly Syntax[]): Facts {
  const facts = either(nodes.map((node) => readArgument(at, node)));
  const flaw = "a named selection stands beside an unnamed one, where " +
    "ts-pattern ignores it. Remove it, or name both";
  const isMixed = facts.selections.size > 1 && facts.selections.has(undefined);
  return checked(at.file, nodes[0]!, isMixed ? flawed(facts, flaw) : facts);
}

/**
 * Whether `x` in `.with(p, x, handler)` is clearly a guard. It could be a second
 * pattern, and ts-pattern decides at run time, by whether `x` is a function.
 */
function isGuard(file: File, node: Syntax): boolean {
  if (isCallable(file, node)) return true;
  // Of an import whose module we cannot see, only the name can tell.
  if (!/^(is|has|can)[A-Z]/.test(lastNameOf(node) ?? "")) return false;
  const origin = originOf(file, node);
  return origin.node.type !== "CallExpression" &&
    isImported(origin.file.source.bindingOf(rootOf(origin.node)));
}

/** Whether the form, name or type of `x` in `.with(p, x, handler)` shows a pattern. */
function isNoGuard(file: File, expression: Syntax): boolean {
  const node = unwrap(expression);
  const branches = branchesOf(node);
  if (branches) return branches.every((branch) => isNoGuard(file, branch));
  const facts = file.patterns.get(node);
  if (!facts || isCallable(file, node)) return false;
  const name = lastNameOf(node.type === "CallExpression" ? node.callee : node);
  return !facts.isOpaque || !!facts.kind || !!facts.usesLibrary ||
    /^[A-Z]/.test(name ?? "");
}

function readGuard(at: Reading, pattern: Syntax, guard: Syntax): void {
  const { file } = at;
  const facts = readPatterns(at, [pattern]);
  checkTest(file, guard);
  // ts-pattern gives a guard the value. Tenon gives it the selections, if there
  // are any, and narrows less by a type guard. Such guards move into the pattern.
  const { reads = Infinity, isTypeGuard } = signatureOf(file, guard) ?? {};
  const getsTheValue = facts.selections.size === 0 && !facts.isOpaque;
  if (!isTypeGuard && reads <= (getsTheValue ? 1 : 0)) return;
  const both = { start: pattern.start, end: guard.end };
  file.rewrite(guard, testPattern(at, guard));
  file.rewrite(both, file.P("and", both));
}

/** Gives the method of a call another name. */
function rename(file: File, call: Call, name: string): void {
  const member = unwrap(call.callee) as Syntax<"MemberExpression">;
  file.edits.push([member.property, member.computed ? `"${name}"` : name]);
}

/** The test of a clause whose only pattern is `P.when(test)`. */
function loneTestOf(file: File, [node, other]: Syntax[]): Syntax | undefined {
  const isLone = !other && node?.type === "CallExpression" &&
    file.mentionOf(node.callee) === "P.when" && !hasSpread(node);
  return isLone && node.arguments.length === 1 ? node.arguments[0] : undefined;
}

function readClause(at: Reading, call: Call): void {
  const { file } = at;
  const nodes = call.arguments.slice(0, -1);
  const [first, second, third] = nodes;
  const test = loneTestOf(file, nodes);
  if (!first || call.arguments.at(-1)!.type === "SpreadElement") {
    file.stop(first ?? call, "write out the pattern and the handler");
  } else if (test && !readsAtMost(file, test, 1)) {
    // The test needs no wrapper in `.when(test, handler)`.
    checkTest(file, test);
    file.claimed.add(rootOf(first));
    file.patterns.set(first, PLAIN);
    file.rewrite(first, test);
    rename(file, call, "when");
  } else if (second && !third && isGuard(file, second)) {
    readGuard(at, first, second);
  } else {
    readPatterns(at, nodes);
    if (!second || third || isNoGuard(file, second)) return;
    const reason = "this may be a guard or a pattern. Write a guard as an " +
      "arrow function, and join patterns with P.union";
    file.stop(second, reason);
  }
}

/** Reads one call of a chain's method. */
function readStep(at: Reading, call: Call): void {
  const { file } = at;
  const name = methodOf(call);
  const step = { start: receiverOf(call).end, end: call.end };
  file.claimed.add(call);
  if (name === "with") readClause(at, call);
  else if (name === "when") checkTest(file, call.arguments[0] ?? call);
  else if (name === "returnType") rename(file, call, "returns");
  else if (name === "narrow") file.edits.push([step, file.commentsIn(step)]);
  else if (name === "run") rename(file, call, "orThrow");
  else if (name !== "otherwise" && name !== "exhaustive") {
    file.stop(step, "the method of this chain is unknown. Call it by its name");
  }
  // The type parameters of a clause differ in Tenon.
  if ((name === "with" || name === "when") && call.typeArguments) {
    file.edits.push([call.typeArguments, ""]);
  }
}

/** The variable that takes an unfinished chain, if no other file can reach it. */
function variableTaking(file: File, node: Syntax): Binding | undefined {
  const parent = parentOf(wrapped(node));
  const target = parent.type === "VariableDeclarator"
    ? parent.id
    : parent.type === "AssignmentExpression" && parent.left;
  const binding = target ? file.source.bindingOf(target) : undefined;
  if (binding?.declaration.type !== "VariableDeclarator") return undefined;
  return isExported(binding.declaration) ? undefined : binding;
}

/** The variables whose uses have been read as parts of a chain. */
const followed = new WeakSet<Binding>();

/** The calls of a chain's methods, also those on a variable that holds the chain. */
function stepsAfter(file: File, start: Call): Call[] {
  const steps: Call[] = [];
  const unfinished: Syntax[] = [start];
  // The list grows during this loop, which also visits what is added.
  for (const node of unfinished) {
    const member = memberAfter(node);
    const call = member && callOf(member);
    const variable = variableTaking(file, node);
    if (call) {
      steps.push(call);
      const goesOn = /^(with|when|returnType|narrow)$/.test(methodOf(call));
      if (goesOn) unfinished.push(call);
    } else if (variable) {
      const uses = followed.has(variable) ? [] : variable.references;
      for (const use of uses) if (!isWritten(use)) unfinished.push(use);
      followed.add(variable);
    } else if (parentOf(wrapped(node)).type !== "ExpressionStatement") {
      const reason = "the chain is passed on before it ends. End it here " +
        "with .exhaustive(), .otherwise() or .run()";
      file.stop(node, reason);
    }
  }
  return steps;
}

/** Reads the chain that starts with a call of `match`. */
export function readChain(file: File, call: Call): void {
  const [input, result] = call.typeArguments?.params ?? [];
  file.chains++;
  file.rewrite(call.callee, file.imports.use("match"));
  if (input && result) {
    // `match<T, R>(v)` becomes `match<T>(v).returns<R>()`.
    const rest = { start: call.typeArguments!.end - 1, end: call.end };
    const comments = file.commentsIn({ start: input.end, end: result.start });
    const code = [comments, rest, ".returns<", result, ">()"];
    file.edits.push([{ start: input.end, end: call.end }, code]);
  }
  const steps = stepsAfter(file, call);
  // Without its type guard, the last clause of an exhaustive chain may not compile.
  const infersGuards = steps.every((step) => methodOf(step) !== "exhaustive");
  const at = { file, depth: 0, runsAtOnce: true, infersGuards };
  for (const step of steps) readStep(at, step);
}

/** The nodes that assign, or that let other code run. */
const EFFECT =
  /^(Call|New|TaggedTemplate|Assignment|Update|Await|Yield)Expression$/;

/** Whether evaluating an expression may have an effect. Making a pattern has none. */
function hasEffect(file: File, expression: Syntax): boolean {
  return nodesIn([expression], { skipsFunctions: true }).some((node) =>
    EFFECT.test(node.type) && !file.mentionOf(rootOf(node))?.startsWith("P") &&
    !(node.type === "CallExpression" && isLibraryPattern(node))
  );
}

/** Reads a call of `isMatching`. */
export function readIsMatching(file: File, call: Call): void {
  const [pattern, value, extra] = call.arguments;
  if (!pattern || extra || hasSpread(call)) {
    return file.stop(call, "give isMatching one or two arguments, not spread");
  }
  const at = { file, depth: 0, runsAtOnce: !!value, infersGuards: !!value };
  file.claimed.add(call);
  readPatterns(at, [pattern]);
  // `isMatch(v, p)` swaps the arguments of `isMatching(p, v)`. If either has an
  // effect, which may change the other, `matches(p)(v)` keeps their order instead.
  const swaps = value && !hasEffect(file, pattern) && !hasEffect(file, value);
  file.rewrite(headOf(call), file.imports.use(swaps ? "isMatch" : "matches"));
  if (!value) return;
  const between = { start: pattern.end, end: value.start };
  const code = swaps
    ? [value, between, pattern]
    : [pattern, file.commentsIn(between), ")(", value];
  file.edits.push([{ start: pattern.start, end: value.end }, code]);
}
