import { type Sexp, sexp } from "../../match/sexp/mod.ts";
import { Random } from "../../tests/_random.ts";
import { compare } from "../_harness.ts";
import { code } from "./_texts.ts";

/** What the patterns of a macro expander might have bound. */
interface Bindings {
  readonly name: Sexp;
  readonly test: Sexp;
  readonly names: Sexp[];
  readonly values: Sexp[];
  readonly body: Sexp[];
  readonly bodies: Sexp[][];
}

const random = new Random(1);
const forms = (length: number) => Array.from({ length }, () => code(random, 6));
const inputs = Array.from({ length: 1000 }, (): Bindings => {
  const count = 1 + random.below(4);
  return {
    name: code(random, 7),
    test: code(random, 6),
    names: forms(count),
    values: forms(count),
    body: forms(1 + random.below(3)),
    bodies: Array.from({ length: count }, () => forms(1 + random.below(3))),
  };
});

const IF = Symbol.for("if"), LET = Symbol.for("let"), T = Symbol.for("t");
const LAMBDA = Symbol.for("lambda"), LETREC = Symbol.for("letrec");
const COND = Symbol.for("cond"), BEGIN = Symbol.for("begin");

type Expand = (bindings: Bindings) => unknown;

const MACROS: [name: string, byHand: Expand, template: Expand][] = [
  [
    "one short list",
    ({ test, name }) => [IF, test, name, false],
    ({ test, name }) => sexp`(if ${test} ${name} #f)`,
  ],
  [
    "nested lists",
    ({ test, name }) => [LET, [[T, test]], [IF, T, T, name]],
    ({ test, name }) => sexp`(let ((t ${test})) (if t t ${name}))`,
  ],
  [
    "a literal number",
    ({ test, name }) => [IF, test, name, 1],
    ({ test, name }) => sexp`(if ${test} ${name} 1)`,
  ],
  [
    "a part twice",
    ({ values, name }) => [IF, values, values, name],
    ({ values, name }) => sexp`(if ${values} ${values} ${name})`,
  ],
  [
    "runs",
    ({ names, values, body }) => [[LAMBDA, names, ...body], ...values],
    ({ names, values, body }) =>
      sexp`((lambda ${names} ${body} ...) ${values} ...)`,
  ],
  [
    "splices",
    (
      { name, names, values, body },
    ) => [[LETREC, [[name, [LAMBDA, names, ...body]]], name], ...values],
    ({ name, names, values, body }) =>
      sexp`((letrec ((${name} (lambda ${names} ,@${body}))) ${name}) ,@${values})`,
  ],
  [
    "arrays in step",
    (
      { names, values, body },
    ) => [LET, names.map((name, at) => [name, values[at]]), ...body],
    ({ names, values, body }) =>
      sexp`(let ((${sexp.each(names)} ${sexp.each(values)}) ...) ${body} ...)`,
  ],
  [
    "nested runs",
    ({ values, bodies }) => {
      const form: unknown[] = [COND];
      for (let at = 0; at < values.length; at++) {
        form.push([values[at], [BEGIN, ...bodies[at]!]]);
      }
      return form;
    },
    ({ values, bodies }) =>
      sexp`(cond (${sexp.each(values)} (begin ${sexp.each(bodies)} ...)) ...)`,
  ],
];

for (const [name, byHand, template] of MACROS) {
  await compare(`template of ${name}`, {
    "by hand": () => inputs.map(byHand),
    sexp: () => inputs.map(template),
  });
}

const mixed = inputs.map(() => random.pick(MACROS));
await compare("templates in random order, as in an expander", {
  "by hand": () => inputs.map((input, at) => mixed[at]![1](input)),
  sexp: () => inputs.map((input, at) => mixed[at]![2](input)),
});
