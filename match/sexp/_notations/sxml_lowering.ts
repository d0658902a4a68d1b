// The notation of `sxml-match`, rewritten as core patterns. The parameter
// `form` is always the sub-pattern to show in an error. `../_types/sxml.ts`
// follows the same rules in the checker, so change both together.
import { isKind } from "../../_core/syntax.ts";
import { show } from "../../_values/show.ts";
import { restNode } from "../../patterns/_runs.ts";
import { manyNode } from "../../patterns/_search.ts";
import { ANY, bindNode } from "../../patterns/_variables.ts";
import { isForm, nameOf } from "../_data/symbols.ts";
import { isNumeral } from "../_dialects/scheme_numbers.ts";
import { Char } from "../char.ts";
import { Numeral } from "../numeral.ts";
import { ANY_LENGTH, atomPattern } from "./shapes.ts";
import { malformedIn, withSource } from "./source.ts";
import {
  attributePattern,
  elementPattern,
  nodeListPattern,
  otherAttributesPattern,
} from "./sxml_elements.ts";

/**
 * `,(f -> x y)` or `,(x y)`: binds what a function returns for the matched
 * node.
 */
export interface Catamorphism {
  /** The name of the function in scope. Without one, the matcher calls itself. */
  readonly callee: string | undefined;
  readonly names: readonly string[];
  /** How many runs are around it. */
  readonly depth: number;
  readonly form: unknown;
}

/** Where a sub-pattern stands, and what to do with its catamorphisms. */
interface SxmlPosition {
  readonly depth: number;
  /** Gives the core pattern that stands for a catamorphism. */
  readonly onCatamorphism: (catamorphism: Catamorphism) => unknown;
}

/** What an error says could not be done. */
export const ACTION = "use SXML pattern";

/** The error for a malformed sub-pattern. */
export function malformed(form: unknown, cause: string): TypeError {
  return malformedIn("SXML", form, cause);
}

/** Lowers a whole pattern. */
export function lowerSxml(
  datum: unknown,
  onCatamorphism: SxmlPosition["onCatamorphism"],
): unknown {
  const position = { depth: 0, onCatamorphism };
  return Array.isArray(datum) && nameOf(datum[0]) === "list"
    ? nodeListPattern(lowerNodes(datum.slice(1), datum, position))
    : lowerNode(datum, datum, position);
}

/** Splits the result of a catamorphism into one value for each of its names. */
export function valuesOf(
  { names, form }: Catamorphism,
  result: unknown,
): unknown[] {
  if (names.length <= 1) return names.length === 0 ? [] : [result];
  if (Array.isArray(result) && result.length === names.length) return result;
  throw malformed(
    form,
    `its result must be an array of ${names.length} values, received ${
      show(result)
    }`,
  );
}

function isLiteral(datum: unknown): boolean {
  return typeof datum === "symbol"
    ? isNumeral(nameOf(datum)!)
    : Object(datum) !== datum || datum instanceof Char ||
      datum instanceof Numeral;
}

/** The items of a list, and its tail if it ends in `. ,rest`. */
function splitTail(items: unknown[]): [unknown[], tail?: unknown] {
  // `(a . ,b)` has been read as `(a unquote b)`.
  const tail = items.slice(-2);
  return isForm(tail, "unquote") ? [items.slice(0, -2), tail] : [items];
}

function lowerNode(
  datum: unknown,
  form: unknown,
  position: SxmlPosition,
): unknown {
  if (isForm(datum, "unquote")) return lowerUnquote(datum, position);
  if (isLiteral(datum)) return atomPattern(datum);
  if (typeof datum === "symbol") {
    const name = nameOf(datum);
    throw malformed(
      form,
      name === "..."
        ? "... must follow a pattern"
        : `${name} is neither a variable, as ,${name} is, nor a literal`,
    );
  }
  if (!Array.isArray(datum) || typeof datum[0] !== "symbol") {
    throw malformed(
      datum,
      "an element must be written as (tag (@ attribute ...) child ...), with . ,rest as its only tail",
    );
  }
  const [tag, first, ...others] = datum;
  if (nameOf(tag) === "@") {
    throw malformed(form, "(@ ...) must directly follow a tag");
  }
  if (isForm(datum, "unquote-splicing")) {
    throw malformed(form, "a run must be written as ,name ...");
  }
  const hasAttributes = Array.isArray(first) && nameOf(first[0]) === "@";
  const pattern = elementPattern(
    tag,
    hasAttributes ? lowerAttributes(first, position) : [],
    lowerNodes(hasAttributes ? others : datum.slice(1), datum, position),
  );
  return withSource(pattern, datum);
}

function lowerNodes(
  data: unknown[],
  form: unknown,
  position: SxmlPosition,
): unknown[] {
  const [items, tail] = splitTail(data);
  const patterns: unknown[] = [];
  for (let at = 0; at < items.length; at++) {
    if (nameOf(items[at + 1]) !== "...") {
      patterns.push(lowerNode(items[at], form, position));
    } else {
      const inRun = { ...position, depth: position.depth + 1 };
      patterns.push(
        manyNode(ANY_LENGTH, lowerNode(items[at++], form, inRun)),
      );
    }
  }
  if (tail === undefined) return patterns;
  if (patterns.some((pattern) => isKind(pattern, "many"))) {
    throw malformed(form, "a dotted tail cannot follow a run");
  }
  return [
    ...patterns,
    restNode(lowerNode(tail, form, position)),
  ];
}

function lowerAttributes(list: unknown[], position: SxmlPosition): unknown[] {
  const [entries, tail] = splitTail(list.slice(1));
  const names: symbol[] = [];
  const patterns = entries.map((entry) => {
    if (
      Array.isArray(entry) && entry.length === 2 &&
      typeof entry[0] === "symbol" && !isForm(entry, "unquote")
    ) {
      const [name, value] = entry;
      names.push(name);
      if (isLiteral(value) || isForm(value, "unquote")) {
        return attributePattern(name, lowerNode(value, entry, position));
      }
      if (
        Array.isArray(value) && value.length === 2 &&
        isForm(value[0], "unquote")
      ) {
        const pattern = lowerUnquote(value[0], position);
        return attributePattern(name, pattern, defaultOf(value[1], entry));
      }
    }
    throw malformed(
      list,
      "an attribute must be written as (name ,x), (name literal) or (name (,x default)), and the others as . ,rest",
    );
  });
  if (tail === undefined) return patterns;
  return [
    ...patterns,
    otherAttributesPattern(names, lowerNode(tail, list, position)),
  ];
}

function defaultOf(datum: unknown, form: unknown): unknown {
  if (isForm(datum, "quote")) return datum[1];
  if (isLiteral(datum)) return datum;
  throw malformed(form, "a default must be a literal, or quoted");
}

function lowerUnquote(
  form: [symbol, unknown],
  position: SxmlPosition,
): unknown {
  const [, operand] = form;
  const name = nameOf(operand);
  if (name !== undefined) return name === "_" ? ANY : bindNode(name, ANY);
  const words = Array.isArray(operand) ? operand.map(nameOf) : [undefined];
  const names = words[1] === "->" ? words.slice(2) : words;
  if (words.includes(undefined) || names.includes("->")) {
    throw malformed(
      form,
      "it must be written as ,name or ,(name ...) or ,(function -> name ...), with the function in scope",
    );
  }
  const { depth, onCatamorphism } = position;
  const callee = names === words ? undefined : words[0];
  return onCatamorphism({ callee, names: names as string[], depth, form });
}
