// Writes tests/data/scheme_rules.json: random rules, with what Guile's
// `syntax-rules` makes of them. It needs `guile` on the PATH.
//
//   deno run -A tests/match/sexp/_make_rule_vectors.ts [seed] [count] [file]
import { Random } from "../../_random.ts";

const [seed = 1, count = 400] = Deno.args.slice(0, 2).map(Number);
const file = Deno.args[2] ??
  new URL("../../data/scheme_rules.json", import.meta.url);
const random = new Random(seed);
const oneIn = (n: number) => random.below(n) === 0;
const times = <T>(length: number, make: () => T) =>
  Array.from({ length }, make);

const ATOMS = ["a", "b", "1", "2", '"s"', "#t", "#f", "v0"];

function datum(depth = 2): string {
  if (depth === 0 || oneIn(2)) return random.pick(ATOMS);
  const items = times(random.below(3), () => datum(depth - 1)).join(" ");
  if (items !== "" && oneIn(6)) return `(${items} . z)`;
  return `${oneIn(6) ? "#" : ""}(${items})`;
}

interface Variable {
  name: string;
  depth: number;
}

/** A pattern, and a maker of data that it matches. Most runs get the `usual` length. */
interface Shape {
  text: string;
  make(usual: number): string;
}

function variable(variables: Variable[], depth: number): Shape {
  const name = `v${variables.length}`;
  variables.push({ name, depth });
  return { text: name, make: () => datum() };
}

function pattern(variables: Variable[], depth: number, room: number): Shape {
  if (room === 0 || room < 3 && oneIn(3)) return variable(variables, depth);
  const length = 1 + random.below(room === 3 ? 3 : 2);
  // `syntax-rules` allows one run in a list, and `schemePattern` no tail after it.
  const runAt = oneIn(4) ? -1 : random.below(length);
  const parts = Array.from(
    { length },
    (_, at) => pattern(variables, depth + (at === runAt ? 1 : 0), room - 1),
  );
  const tail = runAt < 0 && oneIn(2) ? variable(variables, depth) : undefined;
  const opener = !tail && oneIn(6) ? "#(" : "(";
  const wrap = (items: string[], end?: string) =>
    `${opener}${items.join(" ")}${end ? ` . ${end}` : ""})`;
  return {
    text: wrap(
      parts.map(({ text }, at) => at === runAt ? `${text} ...` : text),
      tail?.text,
    ),
    make: (usual) =>
      wrap(
        parts.flatMap((part, at) => {
          const length = at !== runAt ? 1 : oneIn(8) ? random.below(4) : usual;
          return times(length, () => part.make(usual));
        }),
        tail?.make(usual),
      ),
  };
}

/** A template under `depth` ellipses. Many are malformed, which Guile will say. */
function template(variables: Variable[], depth: number, room: number): string {
  if (room === 0 || room < 3 && oneIn(3)) {
    const fitting = variables.filter((each) => each.depth <= depth);
    const deepest = fitting.filter((each) => each.depth === depth);
    const choices = oneIn(40)
      ? variables
      : deepest.length > 0 && oneIn(2)
      ? deepest
      : fitting;
    if (choices.length > 0 && !oneIn(8)) return random.pick(choices).name;
    return random.pick(["k", "3", "()", "(... ...)", "(... (k ...))", "'k"]);
  }
  if (oneIn(25)) return `(... (${template(variables, depth, 0)} ...))`;
  const most = Math.max(...variables.map((each) => each.depth)) + 1;
  const items = times(1 + random.below(2), () => {
    const dots = Math.max(0, Math.min(random.pick([0, 1, 1, 2]), most - depth));
    return template(variables, depth + dots, room - 1) + " ...".repeat(dots);
  }).join(" ");
  if (oneIn(5)) return `(${items} . ${template(variables, depth, 0)})`;
  return `${oneIn(6) ? "#" : ""}(${items})`;
}

const rules = times(count * 4, () => {
  const variables: Variable[] = [];
  const { text, make } = pattern(variables, 0, 3);
  return {
    pattern: text,
    template: template(variables, 0, 3),
    datum: oneIn(30) ? datum() : make(random.pick([1, 2, 2, 2])),
  };
});

// Guile refuses a template when the macro is defined, and unequal runs when it is used.
const ANSWER = `
(define (run form) (eval form (current-module)))
(let next ((rule (read)))
  (unless (eof-object? rule)
    (let ((macro \`(syntax-rules ()
                    ((_ ,(car rule)) (object->string ',(cadr rule)))
                    ((_ other) "no match"))))
      (display
        (if (false-if-exception (run macro))
            (or (false-if-exception
                  (run \`(let-syntax ((m ,macro)) (m ,(caddr rule)))))
                "RangeError")
            "SexpSyntaxError"))
      (newline))
    (next (read))))`;

const guile = new Deno.Command("guile", {
  args: ["-c", ANSWER],
  stdin: "piped",
  stdout: "piped",
}).spawn();
const input = rules.map((rule) => `(${Object.values(rule).join(" ")})\n`);
const [output] = await Promise.all([
  new Response(guile.stdout).text(),
  new Blob(input).stream().pipeTo(guile.stdin),
]);
const results = output.split("\n");

// Most random templates are malformed, so only some of those are kept.
const vectors = rules.map((rule, at) => ({ ...rule, result: results[at]! }))
  .filter(({ result }) => result !== "SexpSyntaxError" || oneIn(10))
  .map((vector) => JSON.stringify(vector))
  .filter((line) => line.length <= 400)
  .slice(0, count);
Deno.writeTextFileSync(file, `[\n${vectors.join(",\n")}\n]\n`);
