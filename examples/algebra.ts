// Differentiates an expression by x, and simplifies the result, with `rewrite`.
//
//   deno task algebra ['(* x (sin (^ x 2)))']
//
// An expression is a number, a name, (+ a b), (- a b), (* a b), (/ a b),
// (^ a number), (sin a), (cos a), (exp a) or (log a).
import {
  $,
  _,
  explain,
  matcher,
  P,
  readSexp,
  rewrite,
  writeSexp,
} from "../mod.ts";

const a = $("a"), b = $("b");
const m = $("m", P.number), n = $("n", P.number);
const d = (of: unknown): unknown => ["d", of];

/** Each rule pushes `d` one level down. `rewrite` does the recursion. */
const differentiate = matcher<unknown>()
  .with(["d", "x"], () => 1)
  .with(["d", P.or(P.number, P.string)], () => 0)
  .with(
    ["d", [$("op", P.or("+", "-")), a, b]],
    ({ op, a, b }) => [op, d(a), d(b)],
  )
  .with(["d", ["*", a, b]], ({ a, b }) => ["+", ["*", d(a), b], ["*", a, d(b)]])
  .with(
    ["d", ["/", a, b]],
    ({ a, b }) => ["/", ["-", ["*", d(a), b], ["*", a, d(b)]], ["^", b, 2]],
  )
  .with(
    ["d", ["^", a, n]],
    ({ a, n }) => ["*", ["*", n, ["^", a, n - 1]], d(a)],
  )
  .with(["d", ["sin", a]], ({ a }) => ["*", ["cos", a], d(a)])
  .with(["d", ["cos", a]], ({ a }) => ["*", ["*", -1, ["sin", a]], d(a)])
  .with(["d", ["exp", a]], ({ a }) => ["*", ["exp", a], d(a)])
  .with(["d", ["log", a]], ({ a }) => ["/", d(a), a])
  .otherwise((node) => node);

const simplify = matcher<unknown>()
  .with(["+", m, n], ({ m, n }) => m + n)
  .with(["-", m, n], ({ m, n }) => m - n)
  .with(["*", m, n], ({ m, n }) => m * n)
  .with(P.or(["+", 0, a], ["+", a, 0], ["-", a, 0]), ({ a }) => a)
  .with(P.or(["*", 1, a], ["/", a, 1], ["^", a, 1]), ({ a }) => a)
  .with(P.or(["*", 0, _], ["/", 0, _], ["-", a, a]), () => 0)
  .with(P.or(["^", _, 0], ["/", a, a]), () => 1)
  .with(["+", a, a], ({ a }) => ["*", 2, a])
  .with(["*", a, a], ({ a }) => ["^", a, 2])
  // Numbers move to the front of a product, where they meet.
  .with(["*", a, n], ({ a, n }) => ["*", n, a])
  .with(["*", m, ["*", n, a]], ({ m, n, a }) => ["*", m * n, a])
  .with(
    P.or(["*", a, ["*", n, b]], ["*", ["*", n, a], b]),
    ({ n, a, b }) => ["*", n, ["*", a, b]],
  )
  .otherwise((node) => node);

const expression: unknown = P.lazy(() =>
  P.or(
    P.number,
    P.string,
    [P.or("+", "-", "*", "/"), expression, expression],
    ["^", expression, P.number],
    [P.or("sin", "cos", "exp", "log"), expression],
  )
);

/** Names are strings here and symbols in the text, so each way is a rewrite. */
function read(text: string): unknown {
  const tree = rewrite<unknown>(
    readSexp(text),
    (node) => typeof node === "symbol" ? node.description : node,
  );
  const fault = explain(tree, expression);
  if (fault) throw new Error(`Cannot differentiate: ${fault.message}`);
  return tree;
}

function write(tree: unknown): string {
  return writeSexp(
    rewrite(tree, (node) => typeof node === "string" ? Symbol.for(node) : node),
  );
}

try {
  const tree = read(Deno.args.join(" ") || "(+ (* 3 (^ x 2)) (* x (sin x)))");
  const derivative = rewrite(rewrite(d(tree), differentiate), simplify);
  console.log(`d/dx ${write(tree)} = ${write(derivative)}`);
} catch (error) {
  console.error((error as Error).message);
  Deno.exitCode = 1;
}
