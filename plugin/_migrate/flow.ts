// Following a pattern that is written outside a chain to the code that uses it.
import { initialOf, isWritten } from "../_shared/reading/source.ts";
import {
  isFunction,
  isWrapper,
  nameOf,
  parentOf,
  type Syntax,
  unwrap,
} from "../_shared/syntax/ast.ts";
import { functionAround } from "../_shared/syntax/nesting.ts";
import type { Binding } from "../_shared/syntax/scopes.ts";
import { whole } from "./facts.ts";
import type { File } from "./file.ts";
import { Move, UNTRACED } from "./moves.ts";
import {
  type Call,
  isExported,
  isParameter,
  lastNameOf,
  receiverOf,
} from "./nodes.ts";
import { readPattern } from "./patterns.ts";

/** Functions such as `Object.values`, which only give back parts of an argument. */
const REPACKS = /^(entries|values|fromEntries|freeze|assign|from)$/;
/** Methods of arrays whose result holds none of the elements. */
const CONSUMES = /^(map|flatMap|forEach|some|every|findIndex)$/;

/** The expression around `node` whose value may hold the pattern, or a part of it. */
function holderOf(file: File, node: Syntax): Syntax | undefined {
  const parent = parentOf(node), outer = parentOf(parent);
  switch (parent.type) {
    case "Property":
      return outer.type === "ObjectExpression" ? outer : undefined;
    case "SpreadElement":
      return "arguments" in outer ? holderOf(file, parent) : outer;
    case "ConditionalExpression":
      return parent.test === node ? undefined : parent;
    case "MemberExpression":
      return parent.object === node ? parent : undefined;
    case "CallExpression": {
      const isOwn = parent.callee === node ||
        file.mentionOf(parent.callee)?.name.startsWith("P.") ||
        /^(and|or)$/.test(lastNameOf(parent.callee) ?? "");
      return isOwn && !hasCallback(file, parent) ? parent : undefined;
    }
    case "ArrayExpression":
    case "LogicalExpression":
    case "ChainExpression":
      return parent;
    default:
      return isWrapper(parent) ? parent : undefined;
  }
}

/** Whether a call is one such as `patterns.map((pattern) => …)`. */
function hasCallback(file: File, call: Call): boolean {
  return unwrap(call.callee).type === "MemberExpression" &&
    !file.mentionOf(call.callee) && call.arguments.some(isFunction);
}

/** Records that other files can import a pattern. */
function exportAs(file: File, move: Move, name: string, node: Syntax): void {
  file.carry(move, name);
  const facts = file.patterns.get(move.node)?.facts;
  move.block(facts?.asPattern);
  const reason = `The export ${name} now gives Tenon patterns, which ` +
    "ts-pattern cannot read. Migrate every file that uses it.";
  move.warnings.push({ node, reason });
}

/** Gives a pattern to the variables that `target` declares, which may be exported. */
function assign(
  file: File,
  move: Move,
  target: Syntax | null | undefined,
): undefined {
  const selects = !!file.patterns.get(move.node)?.facts.selections.length;
  for (const binding of file.carryInto(move, target)) {
    const isReadable = initialOf(binding) ?? file.functionOf(binding.id);
    if (selects && !isReadable) file.hasLooseSelection = true;
    if (!isParameter(binding) && isExported(binding)) {
      exportAs(file, move, nameOf(binding.id)!, binding.id);
    }
  }
}

/** Keeps a pattern on ts-pattern, because unknown code gets it. */
function escape(file: File, move: Move, node: Syntax, to?: Syntax): void {
  const reason = "it is passed to code that may read it with ts-pattern";
  move.block({ node, reason });
  file.carry(move, UNTRACED);
  for (const channel of to ? file.channelsOf(to) : []) {
    file.carry(move, channel);
  }
}

/** Follows a pattern into a call. Gives the call if its result may hold the pattern. */
function followCall(
  file: File,
  move: Move,
  node: Syntax,
  call: Call,
): Syntax | undefined {
  const name = lastNameOf(call.callee) ?? "";
  if (call.callee === node) {
    // In `patterns.map((pattern) => …)`, the callback's parameter gets the pattern.
    const receiver = unwrap(receiverOf(call));
    const isOfEntries = receiver.type === "CallExpression" &&
      lastNameOf(receiver.callee) === "entries";
    for (const callback of call.arguments) {
      const [first, second] = isFunction(callback) ? callback.params : [];
      if (name.startsWith("reduce")) assign(file, move, second);
      const isPair = isOfEntries && first?.type === "ArrayPattern";
      assign(file, move, isPair ? first.elements[1] : first);
    }
    return CONSUMES.test(name) ? undefined : call;
  }
  if (name === "keys") return undefined;
  if (REPACKS.test(name) || (isFunction(node) && /map$/i.test(name))) {
    return call;
  }
  const index = call.arguments.findIndex((argument) => argument === node);
  const parameter = file.functionOf(call.callee)?.params[index];
  if (parameter && node.type !== "SpreadElement") assign(file, move, parameter);
  else escape(file, move, node, call.callee);
  return undefined;
}

/** Follows a pattern one step. Gives the node that holds it next, if there is one. */
function follow(file: File, move: Move, node: Syntax): Syntax | undefined {
  const parent = parentOf(node), holder = holderOf(file, node);
  if (holder) return holder;
  if (node.type === "FunctionDeclaration" && node.id) {
    assign(file, move, node.id);
    if (parent.type !== "ExportDefaultDeclaration") return undefined;
  }
  switch (parent.type) {
    case "VariableDeclarator":
      return assign(file, move, parent.id);
    case "ForOfStatement":
      if (parent.left.type !== "VariableDeclaration") return undefined;
      return assign(file, move, parent.left.declarations[0]?.id);
    case "AssignmentPattern":
    case "AssignmentExpression":
      if (parent.left.type === "MemberExpression") {
        escape(file, move, node, parent.left);
      } else assign(file, move, parent.left);
      return parent.type === "AssignmentExpression" ? parent : undefined;
    case "ReturnStatement":
    case "ArrowFunctionExpression":
      return functionAround(node);
    case "ExportSpecifier":
      return void exportAs(file, move, nameOf(parent.exported)!, node);
    case "ExportDefaultDeclaration":
      return void exportAs(file, move, "default", node);
    case "SpreadElement":
      return parent;
    case "CallExpression":
      return followCall(file, move, node, parent);
    // These nodes only look at the value, and pass nothing of it on.
    case "ConditionalExpression":
    case "MemberExpression":
    case "ExpressionStatement":
    case "UnaryExpression":
    case "BinaryExpression":
    case "IfStatement":
    case "ForInStatement":
    case "TemplateLiteral":
      return undefined;
    default:
      return void escape(file, move, node);
  }
}

/** Follows a pattern until nothing passes it on, or it enters a pattern already read. */
function followFrom(file: File, move: Move, start: Syntax): void {
  for (let node: Syntax | undefined = start; node;) {
    const around = holderOf(file, node) ?? parentOf(node);
    const known = file.patterns.get(around)?.move;
    if (known && known !== move && !isFunction(around)) {
      return file.carry(move, known);
    }
    node = follow(file, move, node);
  }
}

/**
 * Reads the pattern around an identifier that no chain reached, and follows it.
 * The identifier is an import of ts-pattern, or a `variable` that holds a pattern.
 */
function readAround(file: File, start: Syntax, variable?: Binding): Move {
  let top = start;
  for (let next; (next = holderOf(file, top)) && !file.patterns.has(next);) {
    top = next;
  }
  const move = file.add("pattern", unwrap(top));
  const facts = readPattern({ file, move, isPattern: false }, top);
  if (variable) move.channels.add(variable);
  else if (!file.seen.has(start)) {
    const mention = file.mentionOf(start)!, name = mention.name || "the module";
    file.claim(move, mention);
    move.block({
      node: start,
      reason: `this use of ${name} has no counterpart`,
    });
  }
  // An object that holds a pattern may hold plain data under its other keys.
  const isData = !facts.usesLibrary && !facts.isOpaque && !facts.asPattern;
  move.block(whole(facts, false).ifSelected);
  if (move.obstacle || !isData) followFrom(file, move, top);
  return move;
}

/** Reads every pattern that the chains left unread, and links it to its users. */
export function readOtherPatterns(file: File): void {
  let count = 0;
  /** Follows the constants that new patterns refer to, which may have other users. */
  const followConstants = (followed?: Move): void => {
    for (let move; (move = file.moves[count]); count++) {
      if (move === followed || move.kind !== "pattern") continue;
      const read = file.patterns.get(move.node);
      if (read?.move === move && read.facts.usesLibrary) {
        followFrom(file, move, move.node);
      }
    }
  };
  const readFrom = (node: Syntax, variable?: Binding): void => {
    if (!file.seen.has(node)) followConstants(readAround(file, node, variable));
  };
  followConstants();
  for (const reference of file.imports.references.keys()) readFrom(reference);
  // The set grows during this loop, which also visits what is added.
  for (const channel of file.carriers) {
    if (typeof channel !== "object" || channel instanceof Move) continue;
    for (const node of channel.references) {
      if (!isWritten(node)) readFrom(node, channel);
    }
  }
  if (!file.hasLooseSelection) return;
  for (const move of file.moves) move.block(move.ifLoose);
}
