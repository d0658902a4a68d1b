// `NonExhaustiveError`, which becomes `MatchError`, and its property `input`.
import { keyOf, type Syntax, unwrap, wrapped } from "../_syntax/ast.ts";

import type { Binding } from "../_syntax/scopes.ts";
import type { File, Mention } from "./file.ts";
import { type Move, THROWN } from "./moves.ts";

/** What identifies a value: its variable, or else its expression. */
function identityOf(file: File, expression: Syntax): object {
  return file.source.bindingOf(expression) ?? unwrap(expression);
}

/** The expression that a mention of the class shows to be such an error. */
function subjectOf(path: Syntax): Syntax | undefined {
  const { parent } = wrapped(path);
  if (parent.operator === "instanceof") return parent.left;
  if (parent.type === "NewExpression") return parent.parent.id ?? parent;
  if (parent.type !== "TSTypeReference") return undefined;
  const owner = parent.parent;
  return owner.type === "TSTypeAnnotation" ? owner.parent : owner.expression;
}

/** Whether a variable is also tested for another class, which may have an `input`. */
function hasOtherClass(
  file: File,
  { references = [] }: Partial<Binding>,
): boolean {
  return references.some(({ parent }) =>
    parent.operator === "instanceof" && !file.mentionOf(parent.right) &&
    !file.source.globalOf(parent.right)
  );
}

function renameInputs(file: File, move: Move, errors: Set<object>): void {
  const ambiguous = new Set([...errors].filter((e) => hasOtherClass(file, e)));
  for (const node of file.survey.inputs) {
    const { object, parent, key, property, computed, shorthand } = node;
    const subject = object ?? parent.parent.init ?? parent;
    if (!errors.has(identityOf(file, subject))) {
      const reason = "If this reads the input of a NonExhaustiveError, " +
        "change it to value, as MatchError calls it.";
      move.warnings.push({ node, reason });
    } else if (ambiguous.has(identityOf(file, subject))) {
      const reason = "this input may belong to an error of another class";
      move.block({ node, reason });
    } else {
      const text = computed ? '"value"' : shorthand ? "value: input" : "value";
      move.edits.push(() => file.edits.replace(key ?? property, text));
    }
  }
}

/** Warns where the text of the error is read, since Tenon words it differently. */
function warnOfText(move: Move, { references = [] }: Partial<Binding>): void {
  for (const { parent: node } of references) {
    const key = node.type === "MemberExpression" && keyOf(node);
    if (key !== "message" && key !== "name") continue;
    const reason =
      `The ${key} of a MatchError differs from that of a NonExhaustiveError.`;
    move.warnings.push({ node, reason });
  }
}

/**
 * Reads every mention of the error class. They move with the chains of the file
 * that can throw, since each library throws only its own error.
 */
export function readErrors(file: File, mentions: [Syntax, Mention][]): void {
  if (mentions.length === 0) return;
  const move = file.add("error class", mentions[0]![0]);
  const errors = new Set<object>();
  file.carry(move, THROWN);
  for (const [path, mention] of mentions) {
    file.claim(move, mention);
    const { parent } = path, subject = subjectOf(path);
    if (subject) errors.add(identityOf(file, subject));
    // `const error = caught as NonExhaustiveError` gives the error a second name.
    const { init, id } = wrapped(subject ?? path).parent;
    if (subject && init) errors.add(identityOf(file, id));
    if (parent.superClass === path || parent.type === "ExportSpecifier") {
      const reason = "other code may rely on the input of this class";
      move.block({ node: path, reason });
    }
    const isType = parent.type.startsWith("TSType");
    file.rewrite(move, path, () => file.imports.use("MatchError", isType));
  }
  renameInputs(file, move, errors);
  for (const error of errors) warnOfText(move, error);
}
