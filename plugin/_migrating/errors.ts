// `NonExhaustiveError`, which becomes `MatchError`, and its property `input`.
import {
  isWrapper,
  keyOf,
  parentOf,
  type Syntax,
  unwrap,
  wrapped,
} from "../_syntax/ast.ts";
import type { Binding } from "../_syntax/scopes.ts";
import type { File, Mention } from "./file.ts";
import { type Move, THROWN } from "./moves.ts";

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
 * it is `e` in `e instanceof E`, `const e = new E()`, `e: E` and `e as E`.
 */
function subjectOf(path: Syntax): Syntax | undefined {
  const parent = parentOf(wrapped(path)), owner = parentOf(parent);
  switch (parent.type) {
    case "BinaryExpression":
      return parent.operator === "instanceof" ? parent.left : undefined;
    case "NewExpression":
      return owner.type === "VariableDeclarator" ? owner.id : parent;
    case "TSTypeReference":
      if (owner.type === "TSTypeAnnotation") return parentOf(owner);
      return isWrapper(owner) ? owner.expression : undefined;
    default:
      return undefined;
  }
}

/** Whether a variable is also tested for another class, which may have an `input`. */
function hasOtherClass(file: File, error: Identity): boolean {
  return usesOf(error).some((use) =>
    use.type === "BinaryExpression" && use.operator === "instanceof" &&
    !file.mentionOf(use.right) && !file.source.globalOf(use.right)
  );
}

/** The value whose property is read: `e` in `e.input` and in `const { input } = e`. */
function objectOf(read: Syntax<"MemberExpression" | "Property">): Syntax {
  if (read.type === "MemberExpression") return read.object;
  const pattern = parentOf(read), owner = parentOf(pattern);
  return owner.type === "VariableDeclarator" && owner.init || pattern;
}

function renameInputs(file: File, move: Move, errors: Set<Identity>): void {
  const ambiguous = new Set([...errors].filter((e) => hasOtherClass(file, e)));
  for (const node of file.survey.inputs) {
    const identity = identityOf(file, objectOf(node));
    if (!errors.has(identity)) {
      const reason = "If this reads the input of a NonExhaustiveError, " +
        "change it to value, as MatchError calls it.";
      move.warnings.push({ node, reason });
    } else if (ambiguous.has(identity)) {
      const reason = "this input may belong to an error of another class";
      move.block({ node, reason });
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
  const errors = new Set<Identity>();
  file.carry(move, THROWN);
  for (const [path, mention] of mentions) {
    file.claim(move, mention);
    const parent = parentOf(path), subject = subjectOf(path);
    if (subject) errors.add(identityOf(file, subject));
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
  renameInputs(file, move, errors);
  for (const error of errors) warnOfText(move, error);
}
