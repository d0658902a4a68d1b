import { PLAIN } from "../_interpreter/context.ts";
import { interpret } from "../_interpreter/interpret.ts";
import { bindingsOf, EMPTY } from "../_interpreter/scope.ts";
import type { Bindings, Children } from "../_node.ts";
import { EAGER_PATH, pathTo } from "./path.ts";
import { Walk } from "./walk.ts";

interface Hit {
  readonly value: unknown;
  readonly bindings: Bindings;
  readonly path: unknown[];
}

function hitAt(walk: Walk, bindings: Bindings, byIndex: boolean): Hit {
  const { value, parent, depth } = walk;
  const index = parent?.index ?? 0;
  if (depth <= EAGER_PATH) {
    return { value, bindings, path: pathTo(parent, index, byIndex) };
  }
  let path: unknown[] | undefined;
  return {
    value,
    bindings,
    get path() {
      return path ??= pathTo(parent, index, byIndex);
    },
  };
}

/** The hits of a pattern in a tree. */
export function* search(
  tree: unknown,
  pattern: unknown,
  children: Children | undefined,
): Generator<Hit, undefined> {
  const walk = new Walk(tree, children);
  do {
    const scope = interpret(pattern, walk.value, EMPTY, PLAIN, 0);
    if (scope) yield hitAt(walk, bindingsOf(scope, pattern) ?? {}, !!children);
    if (walk.canDescend) walk.descend();
  } while (walk.next());
}
