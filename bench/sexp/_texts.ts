import { type Sexp, writeSexp } from "../../match/sexp/mod.ts";
import { Random } from "../../tests/_random.ts";

/** Makes one top-level form of a file. */
export type FormMaker = (random: Random) => Sexp;

const s = Symbol.for;
const HEADS = "define let if cond lambda begin car cdr cons + - = null? apply"
  .split(" ");
const WORDS = "port list node make call with value frame ref set string next"
  .split(" ");

/** One of some 1,900 names, the short ones more often. */
function name(random: Random): string {
  const length = 1 + random.below(1 + random.below(3));
  return Array.from({ length }, () => random.pick(WORDS)).join("-");
}

/** Scheme source: nested calls, mostly of symbols. */
export function code(random: Random, depth = 0): Sexp {
  if (depth === 0 || depth < 7 && random.below(5) < 2) {
    const operands = Array.from(
      { length: 1 + random.below(4) },
      () => code(random, depth + 1),
    );
    return [
      s(random.below(3) ? random.pick(HEADS) : name(random)),
      ...operands,
    ];
  }
  const kind = random.below(20);
  if (kind < 15) return s(name(random));
  if (kind < 17) return random.below(300);
  return kind < 19 ? `no ${name(random)}` : s(random.pick(["t", "else"]));
}

/** A KiCad board: short lists of decimals and strings. */
export function board(random: Random): Sexp {
  const millimetres = () => (random.below(4e6) - 1e6) / 1e4;
  const point = (tag: string) => [s(tag), millimetres(), millimetres()];
  const parts = [
    () => point("start"),
    () => point("end"),
    () => [s("width"), random.pick([0.15, 0.2, 0.25, 1])],
    () => [s("layer"), random.pick(["F.Cu", "B.Cu", "F.SilkS"])],
    () => [s("net"), random.below(500), name(random)],
    () => [s("uuid"), `${random.below(2 ** 31)}-${random.below(2 ** 31)}`],
  ];
  return [
    s(random.pick(["segment", "via", "pad", "gr_line"])),
    ...parts.filter(() => random.below(5) > 0).map((part) => part()),
  ];
}

/** An SMT-LIB problem: tens of thousands of distinct symbols. */
export function formula(random: Random, depth = 0): Sexp {
  if (depth === 0) return [s("assert"), formula(random, 1)];
  if (depth > 1 && (depth > 5 || random.below(2) === 0)) {
    return random.below(4) ? s(`x_${random.below(50_000)}`) : random.below(99);
  }
  const operator = s(random.pick(["and", "or", "=>", "<=", "+", "distinct"]));
  return [operator, formula(random, depth + 1), formula(random, depth + 1)];
}

/** Generated forms, and their text. */
export interface Sample {
  readonly forms: Sexp[];
  readonly text: string;
}

/** Forms from `make`, one to a line, until the text has `size` characters. */
export function sample(make: FormMaker, size: number): Sample {
  const random = new Random(size);
  const forms = [], lines = [];
  for (let length = 0; length < size; length += lines.at(-1)!.length + 1) {
    forms.push(make(random));
    lines.push(writeSexp(forms.at(-1)));
  }
  return { forms, text: lines.join("\n") };
}

/** The same tree for JSON, where a string stands for a symbol. */
export function withStrings(tree: unknown): unknown {
  if (Array.isArray(tree)) return tree.map(withStrings);
  return typeof tree === "symbol" ? tree.description : tree;
}

/** The texts that the readers and the writer are timed on. */
export const WORKLOADS: readonly [name: string, FormMaker, size: number][] = [
  ["Scheme, 1 MB", code, 1e6],
  ["KiCad, 1 MB", board, 1e6],
  ["SMT-LIB, 1 MB", formula, 1e6],
  ["Scheme, 10 MB", code, 1e7],
];
