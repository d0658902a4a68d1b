// Tells code from quoted data, so that a rule is applied to the code alone.
import { rewrite, type SexpDialect, Vector } from "../mod.ts";

/** Gives the new form, or `undefined` to keep the old one. */
export type Rule = (form: unknown) => unknown;

/** Rewrites the code, if any, inside a form that holds data. */
type Quoting = (form: unknown[], rule: Rule, dialect: SexpDialect) => unknown;

/** Each form that quotes all but some parts, and the marks of those parts. */
const UNQUOTES = new Map([
  ["quasiquote", ["unquote", "unquote-splicing", "unquote-nsplicing"]],
  ["quasisyntax", ["unsyntax", "unsyntax-splicing"]],
  ["gexp", [
    "ungexp",
    "ungexp-splicing",
    "ungexp-native",
    "ungexp-native-splicing",
  ]],
]);

/**
 * Applies a rule to the code in a form, from the leaves up. The rule's results
 * are not rewritten again, so one that matches the pattern cannot loop.
 */
export function rewriteCode(
  form: unknown,
  rule: Rule,
  dialect: SexpDialect,
): unknown {
  return rewrite(form, (node: unknown) => {
    const quoting = quotingOf(node, dialect);
    const inner = quoting?.(node as unknown[], rule, dialect) ?? node;
    const result = rule(inner);
    return result === undefined ? inner : result;
  }, {
    once: true,
    enter: (node: unknown) =>
      !(node instanceof Vector) && !quotingOf(node, dialect),
  });
}

/** How a form holds data, or `undefined` if all its parts are code. */
function quotingOf(form: unknown, dialect: SexpDialect): Quoting | undefined {
  if (dialect === "kicad" || !Array.isArray(form)) return undefined;
  const head = nameOf(form[0]);
  if (UNQUOTES.has(head)) return inQuasiquote;
  if (head === "quote") return inData;
  if (head === "case") return inCase;
  if (dialect === "scheme") {
    const macros = ["syntax", "syntax-rules", "define-syntax-rule"];
    return macros.includes(head) ? inData : undefined;
  }
  if (head === "ecase" || head === "ccase") return inCase;
  if (head === "#+" || head === "#-") return inConditional;
  // These are literals, such as #2A((1)) and #S(point), but for #. and #1=.
  return /^#(?![:.]|\d+=)/.test(head) ? inData : undefined;
}

const inData: Quoting = (form) => form;

/** In `#+(or sbcl ccl) form`, the features are data. */
const inConditional: Quoting = (form, rule, dialect) =>
  mapFrom(2, form, (part) => rewriteCode(part, rule, dialect));

/** In `(case key ((a b) body))`, each clause starts with data. */
const inCase: Quoting = (form, rule, dialect) => {
  const inCode = (part: unknown) => rewriteCode(part, rule, dialect);
  return mapFrom(1, form, (part, index) => {
    const isClause = index > 1 && Array.isArray(part);
    return isClause ? mapFrom(1, part, inCode) : inCode(part);
  });
};

/** A part is code again under as many unquotes as there are quasiquotes. */
const inQuasiquote: Quoting = (form, rule, dialect) => {
  const quasiquote = nameOf(form[0]), unquotes = UNQUOTES.get(quasiquote)!;

  // The mark is the last but one element, since (a . ,b) reads as (a unquote b).
  function depthChange(node: unknown): number {
    const mark = Array.isArray(node) ? nameOf(node.at(-2)) : "";
    return mark === quasiquote ? 1 : unquotes.includes(mark) ? -1 : 0;
  }

  function atDepth(depth: number, datum: unknown): unknown {
    if (depth === 0) return rewriteCode(datum, rule, dialect);
    return rewrite(datum, (node: unknown) => {
      const change = depthChange(node), list = node as unknown[];
      if (change === 0) return undefined;
      return mapFrom(0, list, (part, index) => {
        const isMarked = index === list.length - 1;
        return atDepth(isMarked ? depth + change : depth, part);
      });
    }, { once: true, enter: (node: unknown) => depthChange(node) === 0 });
  }

  return mapFrom(1, form, (part) => atDepth(1, part));
};

function nameOf(datum: unknown): string {
  return typeof datum === "symbol" ? datum.description ?? "" : "";
}

/**
 * Maps the elements from `start` on. If none changes, the result is the very
 * list that was read, whose text `write` keeps wherever a rule moves it.
 */
function mapFrom(
  start: number,
  list: unknown[],
  change: (part: unknown, index: number) => unknown,
): unknown[] {
  const parts = list.map((part, i) => i < start ? part : change(part, i));
  return parts.every((part, i) => part === list[i]) ? list : parts;
}
