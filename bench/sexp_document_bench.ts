import { ok } from "node:assert/strict";
import { equal } from "../match/mod.ts";
import { readSexpDocument, readSexps } from "../match/sexp/mod.ts";
import { compare, skipsGroup } from "./_harness.ts";
import { sample, WORKLOADS } from "./_sexp_texts.ts";

for (const [name, make, size] of WORKLOADS) {
  if (skipsGroup()) continue;
  // One list holds all the others, as in a KiCad file.
  const text = `(${sample(make, size).text})`;
  const { data, write } = readSexpDocument(text);
  const forms = data[0] as unknown[][], at = forms.length >> 1;
  const changes = {
    "write, one atom changed": [forms.with(at, forms[at]!.with(-1, 7))],
    "write, one list inserted": [forms.toSpliced(at, 0, [[1], [2]])],
  };
  const writers = Object.entries(changes).map(([change, changed]) => {
    ok(equal(readSexps(write(changed)), changed));
    // A document remembers its searches, so each call has lists that are new to it.
    const fresh = () => [changed[0]!.with(at, [...changed[0]![at]!])];
    return [change, () => write(fresh())];
  });
  await compare(`document of ${name}`, {
    readSexps: () => readSexps(text),
    readSexpDocument: () => readSexpDocument(text),
    ...Object.fromEntries(writers),
  }, { sameResult: false });
}
