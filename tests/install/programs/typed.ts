// deno-lint-ignore-file tenon/no-unended-chain
// A user's module, which compiles only if the package's types are precise.
import type * as tenon from "@tenon/tenon";
import { $, match, P } from "@tenon/tenon";
import { matcher } from "@tenon/tenon/match";
import { split, SplitStream } from "@tenon/tenon/regex";
import { readSexp, type Sexp } from "@tenon/tenon/sexp";

/** Whether two types are identical. `any` is identical only to itself. */
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends
  (<T>() => T extends B ? 1 : 2) ? true
  : false;

type Shape =
  | { kind: "dot" }
  | { kind: "path"; points: [number, string][] };

const partial = matcher<Shape>().with(
  { kind: "path", points: [P.many([$("xs"), $("labels")])] },
  ({ xs, labels }) => {
    true satisfies Same<[typeof xs, typeof labels], [number[], string[]]>;
    return xs.length;
  },
);
const size = partial.with({ kind: "dot" }, () => 1).exhaustive();
true satisfies Same<ReturnType<typeof size>, number>;

// @ts-expect-error: no clause takes a dot.
partial.exhaustive();
// @ts-expect-error: the key is misspelt.
partial.with({ knid: "dot" }, () => 1);
// @ts-expect-error: a circle is no shape.
size({ kind: "circle" });

const fields = split("key=value", "=", { limit: 2 });
true satisfies Same<typeof fields, string[]>;
// @ts-expect-error: there is no such way to keep separators.
split("a b", " ", { keep: "all" });

const value = match(fields)
  .with(["key", $("value")], ({ value }) => value)
  .orUndefined();
true satisfies Same<typeof value, string | undefined>;

const { readable } = new SplitStream("\n");
readable satisfies ReadableStream<string>;
// @ts-expect-error: the pieces are strings.
readable satisfies ReadableStream<number>;

const datum = readSexp("(a b)");
true satisfies Same<typeof datum, Sexp>;

// An editor offers the wildcard, and none of the helpers of built code.
true satisfies Same<Extract<keyof typeof tenon, `_${string}`>, "_">;
