// Scheme's pattern notation, rewritten as core patterns. The parameter `form`
// is always the sub-pattern to show in an error. `../_types/scheme.ts` follows
// the same rules in the checker, so change both together.
import { isKind } from "../../_core/syntax.ts";
import type { Reference } from "../../_types/bindings/reference.ts";
import { image } from "../../patterns/_callbacks.ts";
import { deepNode } from "../../patterns/_deep.ts";
import { andNode, notNode, orNode } from "../../patterns/_logic.ts";
import { manyNode } from "../../patterns/_search.ts";
import { ANY, bindNode } from "../../patterns/_variables.ts";
import { drop, isList, itemsOf, type List } from "../_data/pairs.ts";
import { isForm, nameOf } from "../_data/symbols.ts";
import { Dotted } from "../dotted.ts";
import { Vector } from "../vector.ts";
import { ByReference, combine, isByReference } from "./references.ts";
import { testOf, viewOf } from "./scheme_procedures.ts";
import {
  acceptsOperands,
  isContextual,
  isOperator,
  isSelfEvaluating,
  malformed,
  misuseOf,
  reservedWordOf,
  runAt,
} from "./scheme_syntax.ts";
import type { Scope } from "./scope.ts";
import {
  ANY_LENGTH,
  atomPattern,
  listPattern,
  objectPattern,
  pairPattern,
  sameShapePattern,
  structPattern,
  vectorPattern,
} from "./shapes.ts";
import { withSource } from "./source.ts";

/** The scope and the dialect, which decide what a symbol means. */
interface Vocabulary {
  readonly scope: Scope;
  readonly isGuile: boolean;
}

/** Lowers a pattern where `get!` and `set!` would have nothing to refer to. */
export function lowerWhole(
  datum: unknown,
  vocabulary: Vocabulary,
  form: unknown = datum,
): unknown {
  const pattern = lower(datum, vocabulary, form);
  if (!isByReference(pattern)) return pattern;
  throw malformed(
    form,
    "get! and set! must stand at an element, a field or a tail",
  );
}

function lower(datum: unknown, vocabulary: Vocabulary, form: unknown): unknown {
  if (isList(datum)) return withSource(lowerList(datum, vocabulary), datum);
  if (datum instanceof Vector) {
    const items = lowerItems(datum.items, vocabulary, datum);
    return withSource(vectorPattern(items), datum);
  }
  const name = nameOf(datum);
  if (name === undefined || isSelfEvaluating(name)) return atomPattern(datum);
  if (reservedWordOf(datum, vocabulary.isGuile) && !isContextual(name)) {
    throw misuseOf(form, name);
  }
  return name === "_" ? ANY : bindNode(name, ANY);
}

function lowerList(form: List, vocabulary: Vocabulary): unknown {
  const items = itemsOf(form);
  // `(a . (and b c))` has been read as `(a and b c)`, so an operator starts a
  // tail wherever it stands. The item before `***` does too, as in
  // `(a . (b *** c))`.
  const end = items.findIndex((_, at) =>
    startsOperation(items, at, vocabulary) || nameOf(items[at + 1]) === "***"
  );
  const front = lowerItems(
    end < 0 ? items : items.slice(0, end),
    vocabulary,
    form,
  );
  if (end >= 0) {
    const tail = lowerOperation(drop(form, end) as List, vocabulary, form);
    return end === 0 ? tail : withTail(front, tail, form);
  }
  if (!(form instanceof Dotted)) return listPattern(front);
  return withTail(front, lower(form.tail, vocabulary, form), form);
}

function startsOperation(
  items: readonly unknown[],
  at: number,
  { scope, isGuile }: Vocabulary,
): boolean {
  const word = reservedWordOf(items[at], isGuile);
  if (!isOperator(word)) return false;
  if (at === 0 || !isContextual(word!)) return true;
  // `('define var val)` has two variables, so only the operand can tell us that
  // such a word starts a tail.
  const operand = items[at + 1];
  return word === "var"
    ? at === items.length - 2 && isOperator(reservedWordOf(operand, true))
    : typeof operand === "symbol" && scope.has(nameOf(operand)!);
}

function withTail(front: unknown[], tail: unknown, form: unknown): unknown {
  if (!front.some((item) => isKind(item, "many"))) {
    return pairPattern(front, tail);
  }
  throw malformed(
    form,
    "a dotted tail cannot follow a run, and an operator in a list starts a tail",
  );
}

function lowerItems(
  items: readonly unknown[],
  vocabulary: Vocabulary,
  form: unknown,
): unknown[] {
  const patterns: unknown[] = [];
  for (let at = 0; at < items.length;) {
    const pattern = lower(items[at++], vocabulary, form);
    const run = runAt(form, items, at, vocabulary.isGuile);
    patterns.push(run ? manyNode(run.repeat, pattern) : pattern);
    at += run?.width ?? 0;
  }
  return patterns;
}

function lowerOperation(
  operation: List,
  vocabulary: Vocabulary,
  form: unknown,
): unknown {
  const [head, ...operands] = itemsOf(operation);
  const { scope, isGuile } = vocabulary, isProper = Array.isArray(operation);
  if (!isOperator(reservedWordOf(head, isGuile))) {
    if (!isProper || operands.length !== 2) throw misuseOf(form, "***");
    return deepNode({
      through: pairPattern([lower(head, vocabulary, form)], ANY),
      children: afterHead,
    }, lowerWhole(operands[1], vocabulary, form));
  }
  const operator = nameOf(head)!;
  if (!isProper || !acceptsOperands(operator, operands.length)) {
    throw misuseOf(form, operator);
  }
  const [first, ...others] = operands;
  const lowerAll = (data: unknown[]) =>
    data.map((p) => lower(p, vocabulary, form));
  const name = (datum: unknown = first): string => {
    const name = nameOf(datum);
    if (name === undefined) throw misuseOf(form, operator);
    return name;
  };
  if (/^[?=]$/.test(operator) && isList(first)) {
    throw malformed(
      form,
      `a pattern runs no Scheme code; put the function in scope, and write its name after ${operator}`,
    );
  }
  switch (operator) {
    case "quote":
      return lowerQuoted(first);
    case "quasiquote":
      return lowerQuasi(first, vocabulary);
    case "var":
      return bindNode(name(), ANY);
    case "and":
      return combine(lowerAll(operands), all);
    case "or":
      return combine(lowerAll(operands), any);
    case "not":
      return combine(lowerAll(operands), none);
    case "?":
      return combine(
        [testOf(name(), scope, form), ...lowerAll(others)],
        all,
      );
    case "=":
      return viewOf(
        name(),
        lowerWhole(others[0], vocabulary, form),
        scope,
        form,
      );
    case "get!":
      return new ByReference(image(getterOf, bindNode(name(), ANY)));
    case "set!":
      return new ByReference(image(setterOf, bindNode(name(), ANY)));
    case "object":
      return objectPattern(
        scope.classOf(name(), form),
        others.map((field) => {
          if (!Array.isArray(field) || field.length !== 2) {
            throw misuseOf(form, operator);
          }
          return [name(field[0]), lower(field[1], vocabulary, form)];
        }),
      );
    default:
      return structPattern(
        scope.classOf(name(), form),
        lowerAll(others),
      );
  }
}

function all(patterns: unknown[]): unknown {
  return patterns.length === 1 ? patterns[0] : andNode(patterns);
}

function any(patterns: unknown[]): unknown {
  return patterns.length === 1 ? patterns[0] : orNode(patterns);
}

function none(patterns: unknown[]): unknown {
  return notNode(any(patterns));
}

function afterHead(list: unknown): unknown[] {
  return itemsOf(list as List).slice(1);
}

function getterOf(target: unknown): unknown {
  return (target as Reference).get;
}

function setterOf(target: unknown): unknown {
  return (target as Reference).set;
}

function lowerQuoted(datum: unknown): unknown {
  return withSource(sameShapePattern(datum, lowerQuoted), datum);
}

function lowerQuasi(form: unknown, vocabulary: Vocabulary): unknown {
  const lowerAll = (items: readonly unknown[]) =>
    items.map((item) =>
      isForm(item, "unquote-splicing")
        ? manyNode(ANY_LENGTH, lower(item[1], vocabulary, item))
        : withSource(lowerQuasi(item, vocabulary), item)
    );
  if (form instanceof Vector) return vectorPattern(lowerAll(form.items));
  if (form instanceof Dotted) {
    return withTail(
      lowerAll(form.items),
      lowerQuasi(form.tail, vocabulary),
      form,
    );
  }
  if (!Array.isArray(form)) return atomPattern(form);
  // `(a . ,b)` has been read as `(a unquote b)`.
  const end = form.length - 2;
  const word = nameOf(form[end]);
  if (word === "unquote-splicing") throw misuseOf(form, word);
  if (word !== "unquote") return listPattern(lowerAll(form));
  const tail = lower(form[end + 1], vocabulary, form);
  return end === 0 ? tail : withTail(lowerAll(form.slice(0, end)), tail, form);
}
