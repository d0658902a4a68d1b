// Applies random rules to commented texts, and checks the data and the comments.
import { deepStrictEqual, match, ok } from "node:assert/strict";
import { Random } from "../../_random.ts";
import { compile, rewrite } from "../../../match/mod.ts";
import {
  readSexpDocument,
  readSexps,
  schemePattern,
  schemeRule,
  sexp,
  type SexpDialect,
} from "../../../match/sexp/mod.ts";

const FIRST_SEED = Number(Deno.args[0] ?? 1);
const RUNS = Number(Deno.args[1] ?? 300);
const HEADS = ["f", "g", "h"];

/** In a form, `_` is a datum and `~` a gap. In a comment, `@` is its name. */
const SYNTAX: Record<string, Record<string, string[]>> = {
  scheme: {
    atoms: ["x", "y", '"s;"', "#\\;", "#true", "()"],
    numbers: [
      "1.0",
      "2.50",
      "#xFF",
      "3",
      "4e2",
      "-0.0",
      "0",
      "#e5.0",
      "1",
      "3.",
      "255",
    ],
    forms: ["'_", "`~_", "#(_~_)", "(_~.~_)", "[f~_~_]", "(g~_ . (_))"],
    trailing: [" ; @\n", " #| @ |#\n", " #;(@ ; )\n 1.0)\n", " #;@ "],
    leading: ["\n;; @\n", "\n #| @\n #| ) |# |#\n ", "\n#;@\n"],
  },
  "common-lisp": {
    atoms: ["x", "Y", '"s;"', "#\\;", "NIL"],
    numbers: ["0.1d0", "1.0", "#xFF", "3", "4E2", "5.", "0.1", "1", "3f0"],
    forms: ["'_", "#'~_", "#(_~_)", "(_~.~_)", "#+a~_", "#2(_~_)"],
    trailing: [" ; @\n", " #| @ |#\n"],
    leading: ["\n;; @\n", "\n #| @\n |#\n "],
  },
  kicad: {
    atoms: ["x", "y", '"s#"', ";", "1E1"],
    numbers: ["1.10", "2.50", "3", "0.000", "1.1", "3.0"],
    forms: ["(f~_ (p #P))"],
    trailing: [],
    leading: ["\n # @ (\n "],
  },
};

/** A text in which the comments `a1!` and `b1!` belong to the symbol `s1`. */
function textOf(random: Random, dialect: SexpDialect) {
  const { atoms, numbers, forms, trailing, leading } = SYNTAX[dialect]!;
  let count = 0;
  const gap = () =>
    random.below(4) > 0 ? random.pick([" ", " ", "\n  "]) : random.pick([
      ...trailing!,
      ...leading!,
      ...leading!.map((comment) => `${comment}\n`),
    ]).replace("@", `c${count++}!`);
  const owner = () => {
    const name = count++, after = random.pick([...trailing!, " "]);
    return `${random.pick(leading!).replace("@", `a${name}!`)}s${name}` +
      after.replace("@", `b${name}!`);
  };
  const datum = (depth: number): string => {
    const kind = depth === 0 ? 5 : random.below(depth > 3 ? 4 : 9);
    if (kind === 0) return random.pick(atoms!);
    if (kind === 1) return `s${count++}`;
    if (kind < 4) return random.pick(numbers!);
    if (kind === 4) {
      return random.pick(forms!)
        .replace(/[_~]/g, (mark) => mark === "_" ? datum(depth + 1) : gap());
    }
    const items = Array.from(
      { length: 1 + random.below(3) },
      () => gap() + (random.below(5) ? datum(depth + 1) : owner()),
    );
    const end = random.below(5) ? "" : gap();
    return `(${random.pick(HEADS)}${items.join("")}${end})`;
  };
  return Array.from({ length: 3 }, () => datum(0) + gap()).join("\n");
}

/** The texts of a rule that moves, copies, drops, wraps and unwraps parts. */
function ruleOf(
  random: Random,
  dialect: SexpDialect,
  numbers: readonly string[],
  heads: readonly string[],
): [string, string] {
  const variables: string[] = [], isScheme = dialect === "scheme";
  const variable = (ellipsis = "") => {
    variables.push(`v${variables.length}${ellipsis}`);
    return variables.at(-1)!;
  };
  const pattern = (depth: number): string => {
    const first = depth < 1 && random.below(3) === 0 ? pattern(1) : variable();
    const rest = random.pick([
      () => "",
      () => variable(),
      () => variable(" ..."),
      () => `${variable()} ${variable(" ...")}`,
    ])();
    return `('${random.pick(HEADS)} ${first} ${rest})`;
  };
  const single = () => random.pick(variables.filter((v) => !v.includes(".")));
  const template = (depth: number): string => {
    const items = Array.from({ length: 1 + random.below(3) }, () => {
      const kind = random.below(8);
      if (kind === 0) {
        return random.pick(numbers);
      }
      return kind === 1 && depth < 2
        ? template(depth + 1)
        : random.pick(variables);
    }).join(" ");
    const kind = random.below(8);
    if (kind === 0 && depth === 0) return single();
    if (kind === 1 && dialect !== "kicad") return `#(${items})`;
    if (kind === 2 && isScheme) return `(k ${items} . ${single()})`;
    if (kind === 3) return `(quote ${single()})`;
    return `(${random.pick(heads)} ${items})`;
  };
  return [pattern(0), template(0)];
}

/** The same rule as `schemeRule` makes, from a pattern and a `sexp` template. */
function taggedRule(pattern: string, template: string) {
  const bindingsOf = compile(schemePattern(pattern));
  const raw = template.split(/v\d+/),
    strings = Object.assign([...raw], { raw });
  return (form: unknown) => {
    const bound = bindingsOf(form);
    return bound &&
      sexp(
        strings,
        ...(template.match(/v\d+/g) ?? []).map((name) => bound[name]),
      );
  };
}

const KINDS = [["rules", schemeRule], ["templates", taggedRule]] as const;

for (const dialect of Object.keys(SYNTAX) as SexpDialect[]) {
  // KiCad has one kind of number, so it would read `3.0` back as `3`.
  const numbers = dialect === "kicad" ? ["1", "8"] : ["1", "3.0", "8"];
  for (const [kind, makeRule] of KINDS) {
    Deno.test(`random ${kind} keep the meaning and the comments (${dialect})`, () => {
      let changed = 0;
      for (let seed = FIRST_SEED; seed < FIRST_SEED + RUNS; seed++) {
        const random = new Random(seed), text = textOf(random, dialect);
        const texts = [0, 1, 2].map(() =>
          ruleOf(random, dialect, numbers, [...HEADS, "k"])
        );
        try {
          const rules = texts.map((it) => makeRule(...it));
          if (check(text, rules, dialect) !== text) changed++;
        } catch (cause) {
          throw new Error(`Seed ${seed}: ${texts.join("; ")}\n${text}`, {
            cause,
          });
        }
      }
      ok(changed > RUNS / 2, `only ${changed} of ${RUNS} texts changed`);
    });
  }
}

function check(
  text: string,
  rules: ((form: unknown) => unknown)[],
  dialect: SexpDialect,
) {
  const { data, write } = readSexpDocument(text, { dialect });
  // Each rule works on the forms that hold its own results, and on those results.
  const newData = rewrite(
    data,
    (form: unknown) =>
      rules.map((rule) => rule(form)).find((it) => it !== undefined),
    { once: true },
  ) as unknown[];
  const written = write(newData);
  deepStrictEqual(readSexps(written, { dialect }), newData);
  checkComments(text, written);
  return written;
}

function checkComments(text: string, written: string) {
  const names = (text: string) => text.match(/[abc]\d+!/g)?.sort();
  deepStrictEqual(names(written), names(text), written);
  for (const [, side, name] of text.matchAll(/([ab])(\d+)!/g)) {
    if (!new RegExp(`s${name}\\b`).test(written)) continue;
    const beside = side === "a"
      ? `a${name}![^s]*s${name}\\b`
      : `s${name}[)\\]]* [^s\\n]*b${name}!`;
    match(written, new RegExp(beside));
  }
}
