// `NonExhaustiveError`, which becomes `MatchError`, and its property `input`.
import { initialOf } from "../_reading/source.ts";
import {
  isFunction,
  isWrapper,
  keyOf,
  methodOf,
  parentOf,
  type Span,
  type Syntax,
  unwrap,
  wrapped,
} from "../_syntax/ast.ts";
import type { Binding } from "../_syntax/scopes.ts";
import type { File, Mention } from "./file.ts";
import { type Move, THROWN } from "./moves.ts";
import { memoized } from "./nodes.ts";

/** What tells one error from another: its variable, or else its expression. */
type Identity = Binding | Syntax;

/** A read of `input`, as a member or by destructuring. */
type Read = Syntax<"MemberExpression" | "Property">;

function identityOf(file: File, expression: Syntax): Identity {
  return file.source.bindingOf(expression) ?? unwrap(expression);
}

/** The nodes that directly hold a use of an error's variable. */
function usesOf(error: Identity): Syntax[] {
  return "references" in error ? error.references.map(parentOf) : [];
}

/**
 * The value that a mention of the class marks as an error. With `E` for the class,
 * it is `e` in `const e = new E()`, `e: E` and `e as E`.
 */
function subjectOf(path: Syntax): Syntax | undefined {
  const parent = parentOf(wrapped(path)), owner = parentOf(parent);
  switch (parent.type) {
    case "NewExpression":
      return owner.type === "VariableDeclarator" ? owner.id : parent;
    case "TSTypeReference":
      if (owner.type === "TSTypeAnnotation") return parentOf(owner);
      return isWrapper(owner) ? owner.expression : undefined;
    default:
      return undefined;
  }
}

/** Whether a statement always ends by leaving its block. */
function leaves(statement: Syntax | undefined): boolean {
  return statement?.type === "BlockStatement"
    ? leaves(statement.body.at(-1))
    : /^(Throw|Return|Break|Continue)Statement$/.test(statement?.type ?? "");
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

/** The class that an `instanceof` has shown a value to have, where `read` stands. */
function classAt(file: File, read: Read): Syntax | undefined {
  return testsOf(identityOf(file, objectOf(read))).find((
    { right, start, end },
  ) =>
    start <= read.start && read.end <= end &&
    file.source.globalOf(right) !== "Error"
  )?.right;
}

/** The value whose property is read: `e` in `e.input` and in `const { input } = e`. */
function objectOf(read: Read): Syntax {
  if (read.type === "MemberExpression") return read.object;
  const pattern = parentOf(read), owner = parentOf(pattern);
  return owner.type === "VariableDeclarator" && owner.init || pattern;
}

/** Whether a `catch`, or the callback of a promise's `catch` or `then`, gets a value. */
function isCaught(file: File, value: Syntax): boolean {
  // `const error = caught as any` gives the error a second name.
  const node = initialOf(file.source.bindingOf(value)) ?? value;
  const id = file.source.bindingOf(node)?.id ?? node, owner = parentOf(id);
  if (owner.type === "CatchClause") return true;
  if (!isFunction(owner) || owner.params[0] !== id) return false;
  const call = parentOf(owner), method = methodOf(call);
  const index = method === "catch" ? 0 : method === "then" ? 1 : -1;
  return call.type === "CallExpression" && call.arguments[index] === owner;
}

/** Each read of `input` from a caught error that no `instanceof` shows the class of. */
export function caughtInputs(file: File): Syntax[] {
  return file.survey.inputs.filter((read) =>
    isCaught(file, objectOf(read)) && !classAt(file, read)
  );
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
    const known = classAt(file, node);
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
