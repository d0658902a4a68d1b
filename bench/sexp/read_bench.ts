import { ok } from "node:assert/strict";
import { equal } from "../../match/mod.ts";
import { readSexps } from "../../match/sexp/mod.ts";
import { compare, skipsGroup } from "../_harness.ts";
import { board, sample, withStrings, WORKLOADS } from "./_texts.ts";

for (
  const [name, make, size] of [
    ["one short form", board, 1] as const,
    ...WORKLOADS,
  ]
) {
  if (skipsGroup()) continue;
  const { forms, text } = sample(make, size);
  const json = JSON.stringify(withStrings(forms));
  // These texts mean the same in every dialect.
  const readers = {
    readSexps: () => readSexps(text),
    "common-lisp": () => readSexps(text, { dialect: "common-lisp" }),
    kicad: () => readSexps(text, { dialect: "kicad" }),
  };
  for (const read of Object.values(readers)) ok(equal(read(), forms));
  await compare(`read ${name}`, {
    "JSON.parse": () => JSON.parse(json),
    ...readers,
  }, { sameResult: false });
}
