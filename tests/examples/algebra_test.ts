import assert from "node:assert/strict";
import { ignore, runExample } from "./_run.ts";

Deno.test("algebra differentiates and simplifies", { ignore }, () => {
  const derivatives = {
    "(+ (* 3 (^ x 2)) y)": "(* 6 x)",
    "(* x x)": "(* 2 x)",
    "(log (exp x))": "1",
    "(cos (* 2 x))": "(* -2 (sin (* 2 x)))",
  };
  for (const [given, derivative] of Object.entries(derivatives)) {
    assert.equal(
      runExample("algebra.ts", [given]).out,
      `d/dx ${given} = ${derivative}\n`,
    );
  }
});

Deno.test("algebra names the part that it does not know", { ignore }, () => {
  const { code, err } = runExample("algebra.ts", ["(+ 1 (tan x))"]);
  assert.equal(code, 1);
  assert.match(err, /^Cannot differentiate: at \[2\]\[0\]: .*found "tan"\n$/);
});
