import { type Sexp, sexp } from "../match/sexp/mod.ts";
import { Random } from "../tests/_random.ts";
import { compare } from "./_harness.ts";
import { code } from "./_sexp_texts.ts";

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

await compare("template of one short list", {
  "by hand": () => inputs.map(({ test, name }) => [IF, test, name, false]),
  sexp: () => inputs.map(({ test, name }) => sexp`(if ${test} ${name} #f)`),
});

await compare("template of nested lists: or", {
  "by hand": () =>
    inputs.map(({ test, name }) => [LET, [[T, test]], [IF, T, T, name]]),
  sexp: () =>
    inputs.map(({ test, name }) => sexp`(let ((t ${test})) (if t t ${name}))`),
});

await compare("template with runs: let", {
  "by hand": () =>
    inputs.map(({ names, values, body }) => [
      [LAMBDA, names, ...body],
      ...values,
    ]),
  sexp: () =>
    inputs.map(({ names, values, body }) =>
      sexp`((lambda ${names} ${body} ...) ${values} ...)`
    ),
});

await compare("template with splices: named let", {
  "by hand": () =>
    inputs.map(({ name, names, values, body }) => [
      [LETREC, [[name, [LAMBDA, names, ...body]]], name],
      ...values,
    ]),
  sexp: () =>
    inputs.map(({ name, names, values, body }) =>
      sexp`((letrec ((${name} (lambda ${names} ,@${body}))) ${name}) ,@${values})`
    ),
});

await compare("template with arrays in step: bindings", {
  "by hand": () =>
    inputs.map(({ names, values, body }) => [
      LET,
      names.map((name, at) => [name, values[at]]),
      ...body,
    ]),
  sexp: () =>
    inputs.map(({ names, values, body }) =>
      sexp`(let ((${names} ${values}) ...) ${body} ...)`
    ),
});

await compare("template with nested runs: cond", {
  "by hand": () =>
    inputs.map(({ values, bodies }) => {
      const form: unknown[] = [COND];
      for (let at = 0; at < values.length; at++) {
        form.push([values[at], [BEGIN, ...bodies[at]!]]);
      }
      return form;
    }),
  sexp: () =>
    inputs.map(({ values, bodies }) =>
      sexp`(cond (${values} (begin ${bodies} ...)) ...)`
    ),
});
