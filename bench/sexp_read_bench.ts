import { deepStrictEqual } from "node:assert/strict";
import { readSexps, writeSexp } from "../match/sexp/mod.ts";
import { compare } from "./_harness.ts";
import { Random } from "./_random.ts";
import { board, code, type FormMaker, formula } from "./_sexp_texts.ts";

/** The same tree in JSON, where a string stands for a symbol. */
function toJson(tree: unknown): string {
  return JSON.stringify(
    tree,
    (_, part) => typeof part === "symbol" ? part.description : part,
  );
}

async function compareReaders(group: string, make: FormMaker, size: number) {
  const random = new Random(size);
  const forms = [], lines = [];
  for (let length = 0; length < size; length += lines.at(-1)!.length + 1) {
    forms.push(make(random));
    lines.push(writeSexp(forms.at(-1)));
  }
  const text = lines.join("\n");
  const json = toJson(forms);
  deepStrictEqual(readSexps(text), forms);
  await compare(group, {
    "JSON.parse": () => JSON.parse(json),
    readSexps: () => readSexps(text),
  }, { sameResult: false });
}

await compareReaders("read one short form", board, 1);
await compareReaders("read Scheme, 1 MB", code, 1e6);
await compareReaders("read KiCad, 1 MB", board, 1e6);
await compareReaders("read SMT-LIB, 1 MB", formula, 1e6);
await compareReaders("read Scheme, 10 MB", code, 1e7);
