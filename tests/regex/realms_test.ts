import { deepEqual, equal, rejects } from "node:assert/strict";
import { runInNewContext as other } from "node:vm";
import {
  fields,
  foldMatches,
  listMatches,
  POST,
  PRE,
  shatter,
  split,
  splitIter,
  splitLike,
  splitter,
  substitute,
  substituteAll,
} from "../../regex/mod.ts";
import { streamed } from "./_streams.ts";

Deno.test("a regex and options from another realm split as ours do", async () => {
  const text = "a,b,c";
  const options = other("({ limit: 2 })");
  for (const source of ["/,/", "/ *, */g", "/,+/y", "/(?<=\\w)[,;]/u"]) {
    const regex = other(source);
    deepEqual(split(text, regex), ["a", "b", "c"]);
    deepEqual(split(text, regex, options), ["a", "b,c"]);
    deepEqual(splitter(regex)(text), ["a", "b", "c"]);
    deepEqual([...splitIter(text, regex, options)], ["a", "b,c"]);
    deepEqual(shatter("a,b", regex), ["a", ",", "b"]);
    deepEqual(splitLike("perl", text, regex), ["a", "b", "c"]);
    deepEqual(await streamed([...text], regex, options), ["a", "b,c"]);
  }
  deepEqual(fields("a b c", options), ["a", "b c"]);
});

Deno.test("regexes, matches and items from another realm substitute", () => {
  const digits = other("/\\d+/");
  deepEqual(listMatches("1 20", digits).map(([n]) => n), ["1", "20"]);
  equal(foldMatches("1 20", digits, 0, other("(sum, [n]) => sum + +n")), 21);
  const items = other(
    '[Symbol.for("tenon.PRE"), "<", (m) => m[0], Symbol.for("tenon.POST")]',
  );
  equal(substituteAll("1 20.", digits, items), "<1 <20.");
  equal(substitute(other('/b/.exec("abc")'), items), "a<bc");
});

Deno.test("bytes from another realm are known as bytes", async () => {
  for (const source of ["new Uint8Array(1)", "new ArrayBuffer(1)"]) {
    await rejects(streamed([other(source)], ","), /TextDecoderStream/);
  }
});

Deno.test("PRE and POST are the same in every copy", () => {
  equal(PRE, Symbol.for("tenon.PRE"));
  equal(POST, Symbol.for("tenon.POST"));
});
