// The core patterns for SXML elements: `(tag [(@ (name value) …)] child …)`.
// As in Guile, `@` lists may stand anywhere among the children, and all count.
import { NO_IMAGE } from "../../_core/syntax.ts";
import { test } from "../../patterns/_atoms.ts";
import { image } from "../../patterns/_callbacks.ts";
import { andNode } from "../../patterns/_logic.ts";
import { restNode } from "../../patterns/_runs.ts";
import { ANY } from "../../patterns/_variables.ts";

const AT = /* @__PURE__ */ Symbol.for("@");

function isAttributeList(child: unknown): child is unknown[] {
  return Array.isArray(child) && child[0] === AT;
}

/**
 * An element without its `@` lists. If that takes a copy, the copy holds the
 * original element in place of the tag, so that `locateChild` can find it.
 */
function withoutAttributes(element: unknown): unknown {
  if (!Array.isArray(element)) return NO_IMAGE;
  let copy: unknown[] | undefined;
  for (let at = 1; at < element.length; at++) {
    if (!isAttributeList(element[at])) copy?.push(element[at]);
    else (copy ??= element.slice(0, at))[0] = element;
  }
  return copy ?? element;
}

/** Turns a path among the children into a path in the element, for `explain`. */
function locateChild(
  [index, ...inner]: unknown[],
  [element]: unknown[],
): unknown[] {
  if (index === undefined) return [];
  let left = index as number;
  return [
    Array.isArray(element)
      ? element.findIndex((child) => !isAttributeList(child) && left-- === 0)
      : index,
    ...inner,
  ];
}

/** A pattern for an element, given those of its attributes and its children. */
export function elementPattern(
  tag: symbol,
  attributes: readonly unknown[],
  children: readonly unknown[],
): unknown {
  return andNode([
    [tag, restNode(ANY)],
    ...attributes,
    image(withoutAttributes, [ANY, ...children], {
      likeProperty: true,
      locate: locateChild,
    }),
  ]);
}

/** An attribute's name, and its default or `NO_IMAGE`. */
type AttributeQuery = readonly [name: symbol, fallback: unknown];

function attributeOf(
  element: unknown,
  [name, fallback]: AttributeQuery,
): unknown {
  for (const list of element as unknown[]) {
    if (!isAttributeList(list)) continue;
    for (const entry of list) {
      if (Array.isArray(entry) && entry[0] === name && entry.length > 1) {
        return entry[1];
      }
    }
  }
  return fresh(fallback);
}

/** A copy of a default such as `'()`, since a handler may change it. */
function fresh(datum: unknown): unknown {
  return Array.isArray(datum) ? datum.map(fresh) : datum;
}

/** A pattern for an element whose attribute, or else `fallback`, matches. */
export function attributePattern(
  name: symbol,
  pattern: unknown,
  fallback: unknown = NO_IMAGE,
): unknown {
  return image(attributeOf, pattern, {
    given: [name, fallback],
    expected: `an element with the attribute ${name.description}`,
  });
}

function otherAttributes(element: unknown, names: unknown[]): unknown[] {
  // An `@` list inside another annotates it, and is no attribute.
  return (element as unknown[]).filter(isAttributeList).flatMap((list) =>
    list.slice(1).filter((entry) =>
      !Array.isArray(entry) || entry[0] !== AT && !names.includes(entry[0])
    )
  );
}

/**
 * A pattern for an element whose attributes other than `names` match, as a
 * list.
 */
export function otherAttributesPattern(
  names: readonly symbol[],
  pattern: unknown,
): unknown {
  return image(otherAttributes, pattern, { given: names });
}

function isNodeList(value: unknown): boolean {
  return Array.isArray(value) && typeof value[0] !== "symbol";
}

/** A pattern for a list of nodes. Unlike an element, it starts with no tag. */
export function nodeListPattern(nodes: readonly unknown[]): unknown {
  return andNode([test(isNodeList, "a list of nodes"), nodes]);
}
