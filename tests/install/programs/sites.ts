// The module that every host compiles. Node can strip all of its types.
import { $, _, isMatch, match, matcher, P } from "@tenon/tenon";

/** What the sites gave, and what shows that they were compiled. */
export interface Report {
  readonly results: unknown[];
  /** The text of the functions that hold the sites, as the host runs them. */
  readonly text: string;
  /** The stack of an error from a handler. */
  readonly stack: string;
}

type Shape =
  | { kind: "square"; side: number }
  | { kind: "path"; points: number[] };

function size(shape: Shape, scale: number): number {
  return match(shape)
    .with({ kind: "square", side: $("side") }, ({ side }) => side * scale)
    .with({ kind: "path", points: [] }, () => {
      throw new RangeError("an empty path");
    })
    .with({ kind: "path" }, (_bindings, { points }) => points.length)
    .exhaustive();
}

function simplify(expressions: unknown[]): unknown[] {
  const step = matcher<unknown>()
    .with(["+", 0, $("x")], ({ x }) => x)
    .with(["-", $("x"), $("x")], () => 0)
    .otherwise(() => "no rule");
  return expressions.filter((e) => isMatch(e, [P.string, P.rest(_)]))
    .map((e) => step(e));
}

/** Runs the sites. */
export function report(): Report {
  const results = [
    size({ kind: "square", side: 3 }, 2),
    size({ kind: "path", points: [1, 2] }, 2),
    simplify([["+", 0, "y"], ["-", ["f", 1], ["f", 1]], 7, ["-", 1, 2]]),
  ];
  let stack = "";
  try {
    size({ kind: "path", points: [] }, 1);
  } catch (error) {
    stack = (error as Error).stack!;
  }
  return { results, text: `${size}${simplify}`, stack };
}
