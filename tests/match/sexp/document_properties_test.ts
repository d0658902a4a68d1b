import { deepStrictEqual, ok, strictEqual, throws } from "node:assert/strict";
import { Random } from "../../_random.ts";
import {
  Dotted,
  readSexp,
  readSexpDocument,
  readSexps,
  type SexpDialect,
  Vector,
} from "../../../match/sexp/mod.ts";

const RUNS = Number(Deno.args[1] ?? 600);
const SPACES = [" ", " ", " ", "  ", "\n", "\n  ", "\r\n\t", " \n\n "];
const LISP_GAPS = [" ; c1\n ", "\n ;; c2\n ", " #| c3\n; |# ", ";c4\n"];

/** What texts are made of. In a form, each `_` stands for a datum. */
const SYNTAX: Record<string, Record<string, string[]>> = {
  scheme: {
    atoms: [
      ...'a b @c 1 1.0 #x0F #T |a| #\\( #\\a "s" #u8(1) #:k p:q'.split(" "),
      '"x\n y"',
    ],
    forms: [
      "'_",
      "#~_",
      "#$_",
      "#+@ _",
      "(. _)",
      ", _",
      "#(_ _)",
      "[_ _]",
      "(_ . _)",
      "(_ _ . (_))",
      "(_(_)_)",
    ],
    gaps: [...SPACES, ...LISP_GAPS, " #;(c5) "],
  },
  "common-lisp": {
    atoms: 'a B @c 1 1d0 NIL :|k| #\\( #*01 #1# "s" p::q'.split(" "),
    forms: [
      "#'_",
      "`_",
      ", _",
      "#+_ _",
      "#2(_)",
      "(a . #+a _ #-a _)",
      "#(_)",
      "(_ . _)",
      "(_(_)_)",
    ],
    gaps: [...SPACES, ...LISP_GAPS],
  },
  kicad: {
    atoms: 'a 1 1.50 1E1 01 A[0] P# ; . "s" "\\n"'.split(" "),
    forms: ["(_(_)_)", "(_ #P _)", "(#P #P)"],
    gaps: [...SPACES, "\n # c1 (\n ", '\n#c2 "\r\n\n', "\n\n\t# ; c3\n#\n"],
  },
};

function textOf(random: Random, dialect: SexpDialect): string {
  const { atoms, forms, gaps } = SYNTAX[dialect]!;
  const some = (depth: number): string => {
    const data = Array.from({ length: random.below(6) }, () => datum(depth));
    const edge = () => random.below(4) ? "" : random.pick(gaps!);
    return edge() +
      data.map((d, i) => i ? random.pick(gaps!) + d : d).join("") + edge();
  };
  const datum = (depth: number): string => {
    const kind = depth > 2 ? 0 : random.below(5);
    if (kind < 2) return random.pick(atoms!);
    if (kind < 4) return `(${some(depth + 1)})`;
    return random.pick(forms!).replace(/_/g, () => datum(depth + 1));
  };
  return some(0);
}

/** The data, and everything in them at any depth. */
function partsOf(data: unknown[]): unknown[] {
  const parts = new Set<unknown>([data]);
  for (const part of parts) {
    if (typeof part !== "object" || part === null) continue;
    for (const inner of Object.values(part)) parts.add(inner);
  }
  return [...parts];
}

/** The arrays that may change. A form with a prefix keeps its shape. */
function listsOf(data: unknown[], dialect: SexpDialect): unknown[][] {
  const prefix = dialect === "common-lisp"
    ? /^#[^:]|^\.$|^(un|quasi)quote/
    : /^#[^:P]/;
  return partsOf(data).filter((part): part is unknown[] =>
    part === data || Array.isArray(part) &&
      !part.some((x) => typeof x === "symbol" && prefix.test(x.description!))
  );
}

function change(random: Random, data: unknown[], dialect: SexpDialect): void {
  const list = random.pick(listsOf(data, dialect)),
    at = random.below(list.length + 1);
  const atom = () =>
    dialect === "kicad" && list !== data && random.below(4) === 0
      ? Symbol.for("#P")
      : readSexp(random.pick(SYNTAX[dialect]!.atoms!), { dialect });
  const kind = at === list.length ? 0 : random.below(6);
  if (kind === 0) list.splice(at, 0, random.below(2) ? atom() : [atom()]);
  else if (kind === 1) list[at] = atom();
  else if (kind === 2) list[at] = [atom(), list[at]];
  else if (kind === 3) list.reverse();
  // The items of a dotted list may not run out.
  else if (list.length > 1) {
    const [taken] = list.splice(at, 1);
    const target = random.pick(listsOf(data, dialect));
    if (kind === 4) target.splice(random.below(target.length + 1), 0, taken);
  }
}

for (const dialect of Object.keys(SYNTAX) as SexpDialect[]) {
  const test = (name: string, body: (random: Random, text: string) => void) =>
    Deno.test(`${name} (${dialect})`, () => {
      for (let seed = 1; seed <= RUNS; seed++) {
        const random = new Random(seed), text = textOf(random, dialect);
        try {
          body(random, text);
        } catch (cause) {
          throw new Error(`Seed ${seed}: ${JSON.stringify(text)}`, { cause });
        }
      }
    });
  const read = (text: string) => readSexps(text, { dialect });

  test("with no change, write gives the text back", (_, text) => {
    const { data, write } = readSexpDocument(text, { dialect });
    deepStrictEqual(data, read(text));
    strictEqual(write(data), text);
    strictEqual(write(read(text)), text);
  });

  test("after changes, the text reads as the new data", (random, text) => {
    const document = readSexpDocument(text, { dialect });
    const data = random.below(2) ? document.data : read(text);
    for (let count = 0; count < 4; count++) {
      change(random, data, dialect);
      // No KiCad text can start with this token.
      if (data[0] === Symbol.for("#P")) {
        throws(() => document.write(data), /TypeError: .* the first token/);
        continue;
      }
      deepStrictEqual(read(document.write(data)), data);
    }
  });

  test("a change leaves the text outside its element alone", (random, text) => {
    // `(. (a))` and `#$p:q` are written anew as a whole when they change.
    while (/\(\. |#[$+]@? ?p:q/.test(text)) text = textOf(random, dialect);
    text += "\nlast";
    const { data, write, locate } = readSexpDocument(text, { dialect });
    // A prefix such as `'` is no token that could change alone.
    const isPrefix = (part: unknown) =>
      typeof part === "symbol" && /quote|gexp|function/.test(part.description!);
    const [list, at] = random.pick(
      listsOf(data, dialect).flatMap((list) =>
        list.flatMap((part, at) => isPrefix(part) ? [] : [[list, at] as const])
      ),
    );
    // `locate` takes a vector or a dotted list itself, not the array of its items.
    const owner = partsOf(data).find((part) =>
      (part instanceof Vector || part instanceof Dotted) && part.items === list
    );
    const { offset, end } = locate(owner ?? list, at), old = list[at];
    deepStrictEqual(read(`(${text.slice(offset, end)})`), [[old]]);
    list[at] = "new";
    const written = write(data);
    // The comments that were inside the element stay, on lines of their own.
    const comments = (text: string) => text.match(/c\d/g);
    const before = text.slice(0, offset),
      hasComments = /[;#]/.test(text.slice(offset, end));
    const start = hasComments ? before.trimEnd() : before;
    ok(written.startsWith(start));
    ok(written.endsWith(text.slice(end)));
    const middle = written.slice(
      start.length,
      written.length - text.length + end,
    );
    deepStrictEqual(read(middle), ["new"]);
    deepStrictEqual(comments(middle), comments(text.slice(offset, end)));
    if (!hasComments) strictEqual(middle.trim(), '"new"');
  });

  test("a new order keeps every comment and spelling", (random, text) => {
    const { data, write } = readSexpDocument(text, { dialect });
    const letters = (text: string) => [...text.replace(/\s/g, "")].sort();
    for (let count = 0; count < 3; count++) {
      const moved = data.splice(random.below(data.length), 1);
      data.splice(random.below(data.length + 1), 0, ...moved);
      deepStrictEqual(letters(write(data)), letters(text));
    }
  });
}
