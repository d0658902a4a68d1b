// `NonExhaustiveError`, which becomes `MatchError`, and its property `input`.
import { propertiesOf } from "../_shared/reading/constants.ts";
import { initialOf } from "../_shared/reading/source.ts";
import {
  isWrapper,
  keyOf,
  parentOf,
  type Span,
  type Syntax,
  unwrap,
  wrapped,
} from "../_shared/syntax/ast.ts";
import type { Binding } from "../_shared/syntax/scopes.ts";
import type { File, Mention } from "./file.ts";
import { type Move, THROWN } from "./moves.ts";
import { lastNameOf, memoized } from "./nodes.ts";
import type { InputRead } from "./survey.ts";

/** What tells one error from another: its variable, or else its expression. */
type Identity = Binding | Syntax;

function identityOf(file: File, expression: Syntax): Identity {
  return file.source.bindingOf(expression) ?? unwrap(expression);
}

/** The nodes that directly hold a use of an error's variable. */
function usesOf(error: Identity): Syntax[] {
  return "references" in error ? error.references.map(parentOf) : [];
}

/**
 * The value that a mention of the class marks as an error. With `E` for the class,
 * it is `new E()`, or the `e` in `e: E` and `e as E`.
 */
function subjectOf(path: Syntax): Syntax | undefined {
  const parent = parentOf(wrapped(path)), owner = parentOf(parent);
  switch (parent.type) {
    case "NewExpression":
      return parent;
    case "TSTypeReference":
      if (owner.type === "TSTypeAnnotation") return parentOf(owner);
      return isWrapper(owner) ? owner.expression : undefined;
    default:
      return undefined;
  }
}

/** Whether a statement always ends by leaving its block. */
function leaves(statement: Syntax | undefined): boolean {
  switch (statement?.type) {
    case "BlockStatement":
      return leaves(statement.body.at(-1));
    case "ThrowStatement":
    case "ReturnStatement":
    case "BreakStatement":
    case "ContinueStatement":
      return true;
    default:
      return false;
  }
}

/** The code that runs only if a test has passed. */
function guardedBy(test: Syntax): Span {
  let node = wrapped(test), parent = parentOf(node);
  while (parent.type === "LogicalExpression" && parent.operator === "&&") {
    parent = parentOf(node = wrapped(parent));
  }
  const outer = parentOf(wrapped(parent));
  const isEarlyExit = parent.type === "UnaryExpression" &&
    parent.operator === "!" && outer.type === "IfStatement" &&
    leaves(outer.consequent);
  if (isEarlyExit) {
    return { start: outer.consequent.end, end: parentOf(outer).end };
  }
  const last = (parent.type === "IfStatement" ||
      parent.type === "ConditionalExpression") &&
      parent.test === node
    ? parent.consequent
    : node;
  return { start: test.end, end: last.end };
}

/** The class in each `instanceof` of an error's variable, and the code that it guards. */
const testsOf = memoized((error: Identity) =>
  usesOf(error).filter((use) => use.type === "BinaryExpression")
    .filter(({ operator }) => operator === "instanceof")
    .map((test) => ({ right: test.right, ...guardedBy(test) }))
);

/** The class that an `instanceof` has shown a value to have, at this use of it. */
function classAt(file: File, use: Syntax): Syntax | undefined {
  const name = testsOf(identityOf(file, use)).find(({ right, start, end }) =>
    start <= use.start && use.end <= end &&
    file.source.globalOf(right) !== "Error"
  )?.right;
  return name && (initialOf(file.source.bindingOf(name)) ?? name);
}

/** The value whose `input` is read. */
function objectOf(read: InputRead): Syntax {
  if (read.type === "MemberExpression") return read.object;
  if (read.type === "BinaryExpression") return read.right;
  const pattern = parentOf(read), owner = parentOf(pattern);
  return owner.type === "VariableDeclarator" && owner.init || pattern;
}

/** The variable, parameter or expression that gets a value from this use of it. */
function nextHolderOf(file: File, use: Syntax): Syntax | undefined {
  const node = wrapped(use), parent = parentOf(node);
  switch (parent.type) {
    case "VariableDeclarator":
      return parent.id;
    case "AssignmentExpression":
      return parent.left;
    case "CallExpression":
      return file.functionOf(parent.callee)
        ?.params[parent.arguments.findIndex((one) => one === node)];
    case "AwaitExpression":
    case "LogicalExpression":
    case "ConditionalExpression":
      return parent;
    // `promise.catch((error) => error)` gives the error.
    case "ArrowFunctionExpression":
      return parentOf(parent);
    default:
      return undefined;
  }
}

/** Everything in a file that may hold a caught error of unknown class. */
function caughtErrors(file: File): Set<Identity> {
  const errors = new Set<Identity>();
  const add = (holder: Syntax | null | undefined): void =>
    void (holder && errors.add(identityOf(file, holder)));
  for (const node of file.survey.catchers) {
    add("param" in node ? node.param : file.functionOf(node)?.params[0]);
  }
  // The set grows during this loop, which also visits what is added.
  for (const error of errors) {
    for (const use of "references" in error ? error.references : [error]) {
      if (!classAt(file, use)) add(nextHolderOf(file, use));
    }
  }
  return errors;
}

/**
 * Each read or pattern that looks at the `input` of a caught error of unknown class.
 * The move of such a pattern is blocked.
 */
export function caughtInputs(file: File): Syntax[] {
  const errors = caughtErrors(file);
  // `Promise.allSettled` gives each error as a `reason`.
  const isCaught = (value: Syntax): boolean =>
    (errors.has(identityOf(file, value)) || lastNameOf(value) === "reason") &&
    !classAt(file, value);
  const reads: Syntax[] = file.survey.inputs.filter((read) =>
    isCaught(objectOf(read))
  );
  for (const [pattern, { move }] of file.patterns) {
    const value = "arguments" in move.node && move.node.arguments.at(-1);
    const node = value && isCaught(value) && propertiesOf(pattern).get("input");
    if (!node) continue;
    // If this pattern moved, a second run would not see it, and would move the chains.
    move.block({
      node,
      reason: "this may be the input of a NonExhaustiveError",
    });
    reads.push(node);
  }
  return reads;
}

/** `errors` are sure to be of ts-pattern's class, and `tested` are compared with it. */
function renameInputs(
  file: File,
  move: Move,
  errors: Set<Identity>,
  tested: Set<Identity>,
): void {
  for (const node of file.survey.inputs) {
    const identity = identityOf(file, objectOf(node));
    const known = classAt(file, objectOf(node));
    if (known && !file.mentionOf(known)) continue;
    const isOfError = known || errors.has(identity);
    if (isOfError || tested.has(identity)) file.seen.add(node);
    if (!isOfError && tested.has(identity)) {
      const reason = "this input may belong to an error of another class";
      move.block({ node, reason });
    } else if (!isOfError) {
      const reason = "If this reads the input of a NonExhaustiveError, " +
        "change it to value, as MatchError calls it.";
      move.warnings.push({ node, reason });
    } else if (node.type === "BinaryExpression") {
      move.edits.push(() => file.edits.replace(node.left, '"value"'));
    } else {
      const key = node.type === "Property" ? node.key : node.property;
      const isShorthand = node.type === "Property" && node.shorthand;
      const name = isShorthand ? "value: input" : "value";
      const text = node.computed ? '"value"' : name;
      move.edits.push(() => file.edits.replace(key, text));
    }
  }
}

/** Warns where the text of the error is read, since Tenon words it differently. */
function warnOfText(move: Move, error: Identity): void {
  for (const node of usesOf(error)) {
    const key = node.type === "MemberExpression" && keyOf(node);
    if (key !== "message" && key !== "name") continue;
    const reason =
      `The ${key} of a MatchError differs from that of a NonExhaustiveError.`;
    move.warnings.push({ node, reason });
  }
}

/**
 * Reads every mention of the error class. Each library throws only its own error,
 * so the mentions move or stay together with the file's chains that can throw.
 */
export function readErrors(file: File, mentions: [Syntax, Mention][]): void {
  if (mentions.length === 0) return;
  const move = file.add("error class", mentions[0]![0]);
  const errors = new Set<Identity>(), tested = new Set<Identity>();
  file.carry(move, THROWN);
  for (const [path, mention] of mentions) {
    file.claim(move, mention);
    const parent = parentOf(path), subject = subjectOf(path);
    if (subject) errors.add(identityOf(file, subject));
    const test = parentOf(wrapped(path));
    if (test.type === "BinaryExpression") {
      tested.add(identityOf(file, test.left));
    }
    // `const error = caught as NonExhaustiveError` gives the error a second name.
    const holder = subject && parentOf(wrapped(subject));
    if (holder?.type === "VariableDeclarator" && holder.init) {
      errors.add(identityOf(file, holder.id));
    }
    const isExtended = "superClass" in parent && parent.superClass === path;
    if (isExtended || parent.type === "ExportSpecifier") {
      const reason = "other code may rely on the input of this class";
      move.block({ node: path, reason });
    }
    const isType = parent.type === "TSTypeReference" ||
      parent.type === "TSTypeQuery";
    file.rewrite(move, path, () => file.imports.use("MatchError", isType));
  }
  renameInputs(file, move, errors, tested);
  for (const error of [...errors, ...tested]) warnOfText(move, error);
}
