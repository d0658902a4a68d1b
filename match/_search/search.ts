import {
  type Extractor,
  extractorProgram,
} from "../_compiler/compile_pattern.ts";
import { load } from "../_compiler/load.ts";
import { compiledWhenHot } from "../_compiler/warm.ts";
import { isKeyed, isPlain, type Keyed } from "../_values/objects.ts";
import { PLAIN } from "../_interpreter/context.ts";
import { interpret } from "../_interpreter/interpret.ts";
import { bindingsOf, EMPTY } from "../_interpreter/scope.ts";
import type { Bindings, Children } from "../_core/node.ts";
import { type Ancestor, Walk } from "../_tree/walk.ts";

interface Hit {
  readonly value: unknown;
  readonly bindings: Bindings;
  readonly path: unknown[];
}

/** Deeper paths are made when read, or many deep hits would take quadratic time. */
const EAGER_PATH = 128;

function pathTo(
  key: unknown,
  parent: Ancestor | undefined,
  depth: number,
): unknown[] {
  const path = new Array(depth);
  for (let at = parent; at; key = at.key, at = at.parent) path[--depth] = key;
  return path;
}

function hitAt({ value, key, parent, depth }: Walk, bindings: Bindings): Hit {
  if (depth <= EAGER_PATH) {
    return { value, bindings, path: pathTo(key, parent, depth) };
  }
  let path: unknown[] | undefined;
  return {
    value,
    bindings,
    get path(): unknown[] {
      return path ??= pathTo(key, parent, depth);
    },
  };
}

/** A test that costs nothing to build, and that every match passes. */
function sieveOf(pattern: unknown): ((node: Keyed) => boolean) | undefined {
  if (Array.isArray(pattern)) return Array.isArray;
  if (!isPlain(pattern)) return undefined;
  const [key] = Object.keys(pattern), tag = key && pattern[key];
  return key && typeof tag === "string"
    ? (node) => node[key] === tag
    : () => true;
}

/** The hits of a pattern in a tree. */
export function* search(
  tree: unknown,
  pattern: unknown,
  children: Children | undefined,
): Generator<Hit, undefined> {
  const sieve = sieveOf(pattern);
  const walk = new Walk(tree, children, !!sieve);
  const extract = compiledWhenHot(
    (node) => {
      const scope = interpret(pattern, node, EMPTY, PLAIN, 0);
      return scope && bindingsOf(scope, pattern);
    },
    () => load<Extractor>(extractorProgram(pattern)),
  );
  do {
    const node = walk.value;
    const bindings = (!sieve || (isKeyed(node) && sieve(node))) &&
      extract(node);
    if (bindings && !walk.closesCycle) yield hitAt(walk, bindings);
    if (walk.canDescend) walk.descend();
  } while (walk.next());
}
