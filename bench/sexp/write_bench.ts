import { ok } from "node:assert/strict";
import { equal } from "../../match/mod.ts";
import {
  readSexp,
  writeSexp,
  type WriteSexpOptions,
} from "../../match/sexp/mod.ts";
import { compare, skipsGroup } from "../_harness.ts";
import { sample, withStrings, WORKLOADS } from "./_texts.ts";

const WAYS: Record<string, WriteSexpOptions> = {
  writeSexp: {},
  "common-lisp": { dialect: "common-lisp" },
  "width 80": { width: 80 },
};

for (const [name, make, size] of WORKLOADS) {
  if (skipsGroup()) continue;
  const { forms } = sample(make, size), tree = withStrings(forms);
  const writers = Object.entries(WAYS).map(([way, options]) => {
    const { dialect } = options;
    ok(equal(readSexp(writeSexp(forms, options), { dialect }), forms));
    return [way, () => writeSexp(forms, options)];
  });
  await compare(`write ${name}`, {
    "JSON.stringify": () => JSON.stringify(tree),
    ...Object.fromEntries(writers),
  }, { sameResult: false });
}

function nested(depth: number): () => string {
  let value: unknown = 1;
  for (let i = 0; i < depth; i++) value = [Symbol.for("a"), value, i];
  return () => writeSexp(value, { width: 80 });
}

await compare("write with a width, by depth", {
  "10,000 deep": nested(1e4),
  "100,000 deep": nested(1e5),
}, { sameResult: false });
