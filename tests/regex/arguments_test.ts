import { throws } from "node:assert/strict";
import {
  cut,
  fields,
  foldMatches,
  listMatches,
  POST,
  shatter,
  split,
  splitIter,
  splitLike,
  SplitStream,
  splitter,
  substitute,
  substituteAll,
} from "../../regex/mod.ts";

Deno.test("every function has the same rule for its options", () => {
  const calls: ((options: never) => unknown)[] = [
    (options) => cut("a", ",", options),
    (options) => fields("a", options),
    (options) => foldMatches("a", /,/, 0, (n) => n, options),
    (options) => listMatches("a", /,/, options),
    (options) => shatter("a", ",", options),
    (options) => split("a", ",", options),
    (options) => splitIter("a", ",", options),
    (options) => new SplitStream(",", options),
    (options) => splitter(",", options),
    (options) => substituteAll("a", /,/, [POST], options),
  ];
  for (const call of calls) {
    for (const wrong of [[], [2], null, 2, "end", () => {}]) {
      throws(() => call(wrong as never), /^TypeError.*must be an object/);
    }
    throws(() => call({ limt: 2 } as never), /^TypeError.*received "limt"/);
    call(Object.create(null) as never);
  }
});

Deno.test("no error shows a text that was passed in the wrong place", () => {
  const text = "hunter2" as never;
  const calls = [
    () => split("a", ",", text),
    () => splitLike(text, ",", "perl"),
    () => substitute(text, []),
    () => substituteAll(/a/ as never, text, [POST]),
  ];
  for (const call of calls) throws(call, /^\w+Error: Cannot (?!.*hunter2)/);
});

Deno.test("the promise of an async item is never taken for its text", () => {
  const items = [async () => await "x", POST] as never;
  const error = /^TypeError.*must be a string, received Promise/;
  throws(() => substitute(/a/.exec("a")!, items), error);
  throws(() => substituteAll("a", /a/, items), error);
});
