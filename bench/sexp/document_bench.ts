import { ok } from "node:assert/strict";
import { equal } from "../../match/mod.ts";
import {
  readSexpDocument,
  readSexps,
  schemeRule,
  writeSexp,
} from "../../match/sexp/mod.ts";
import { Random } from "../../tests/_random.ts";
import { compare, skipsGroup } from "../_harness.ts";
import { code, sample, WORKLOADS } from "./_texts.ts";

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

// One long list, of which every other element is replaced.
function longList(length: number): () => string {
  const text = `(${
    Array.from({ length }, (_, at) => `(p ${at})`).join("\n ")
  })`;
  const { data, write } = readSexpDocument(text);
  const changed = (data[0] as unknown[]).map((item, at) =>
    at % 2 ? item : [at]
  );
  return () => write([changed]);
}

if (!skipsGroup()) {
  await compare("write, one long list (10,000)", {
    "usual size": longList(10_000),
    "ten times": longList(100_000),
  }, { sameResult: false });
}

// A codemod that replaces many commented forms. Linear growth gives 10×.
const flip = schemeRule("('if ('not t) a b)", "(if t b a)");

function codemod(count: number): () => string {
  const random = new Random(3);
  const part = () => writeSexp(code(random, 3));
  const text = Array.from(
    { length: count },
    () =>
      `(if (not ; seldom\n ${part()})\n  ;; why\n  ${part()}\n  (f 1.50))\n`,
  ).join("");
  const { data, write } = readSexpDocument(text);
  const changed = data.map((form) => flip(form));
  ok(equal(readSexps(write(changed)), changed));
  return () => write(changed);
}

if (!skipsGroup()) {
  await compare("write, every form replaced (1,000)", {
    "usual size": codemod(1000),
    "ten times": codemod(10_000),
  }, { sameResult: false });
}
