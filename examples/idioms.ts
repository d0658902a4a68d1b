// Finds JavaScript idioms to modernise or fix, with one compiled matcher.
//
//   deno task example [file.js ...]
//
// Without a file, it reads the source of acorn, the parser that it uses.
import { type AnyNode, parse } from "acorn";
import acornSource from "acorn" with { type: "text" };
import { $, _, findAll, matcher, P, split } from "../mod.ts";
import { decode } from "./_decode.ts";

/** `a.b.c` as text. Anything else may have side effects, and has no name. */
const nameOf: (node: unknown) => string | undefined = matcher<unknown>()
  .with({ type: "Identifier", name: $("name", P.string) }, ({ name }) => name)
  .with({ type: "ThisExpression" }, () => "this")
  .with({
    type: "MemberExpression",
    computed: false,
    object: P.view((node) => nameOf(node), $("object", P.string)),
    property: { type: "Identifier", name: $("key", P.string) },
  }, ({ object, key }) => `${object}.${key}`)
  .orUndefined();

// Patterns are values, so they have names and compose. Where `x` stands twice,
// its variable repeats, and both places must hold the same name.
const x = P.view(nameOf, $("x", P.string));
const memberOfX = { type: "MemberExpression", object: x } as const;
const minusOne = { operator: "-", argument: { value: 1 } } as const;
const indexOf = {
  type: "CallExpression",
  callee: { computed: false, property: { name: "indexOf" } },
  arguments: [_],
} as const;

const advise = matcher<AnyNode>()
  .with({
    type: "BinaryExpression",
    operator: P.or("!==", "!=", ">", "===", "=="),
    left: indexOf,
    right: minusOne,
  }, () => "prefer-includes: use .includes()")
  .with({
    type: "BinaryExpression",
    operator: P.or(">=", "<"),
    left: indexOf,
    right: { value: 0 },
  }, () => "prefer-includes: use .includes()")
  .with({
    type: "BinaryExpression",
    operator: P.or("===", "!==", "==", "!=", "<", "<=", ">", ">="),
    left: x,
    right: x,
  }, ({ x }) => `self-comparison: ${x} is compared with itself`)
  .with({
    type: "AssignmentExpression",
    operator: "=",
    left: x,
    right: { operator: $("op", /^([-+*/%&|^]|\*\*|<<|>>>?)$/), left: x },
  }, ({ x, op }) => `compound-assignment: use ${x} ${op}= …`)
  .with({
    type: "LogicalExpression",
    operator: "&&",
    left: x,
    right: P.or(memberOfX, { type: "CallExpression", callee: memberOfX }),
  }, ({ x }) => `optional-chain: use ${x}?.`)
  .orUndefined();

/** A module or, failing that, a script. The fault is the one found further on. */
function parseFile(text: string): AnyNode {
  const options = { ecmaVersion: "latest", locations: true } as const;
  const faults: (Error & { pos: number })[] = [];
  for (const sourceType of ["module", "commonjs"] as const) {
    try {
      return parse(text, { ...options, sourceType });
    } catch (fault) {
      faults.push(fault as typeof faults[number]);
    }
  }
  throw faults.sort((a, b) => b.pos - a.pos)[0];
}

/** Prints the idioms in one file, and counts them. */
function report(file: string, text: string): number {
  const lines = split(text, /\r\n|[\r\n\u2028\u2029]/);
  let count = 0;
  for (const { value } of findAll(parseFile(text), { type: P.string })) {
    const advice = advise(value as AnyNode);
    if (advice === undefined) continue;
    const { line, column } = (value as AnyNode).loc!.start;
    // A minified file is one long line, so show only the part around the idiom.
    const shown = lines[line - 1]!.slice(
      Math.max(0, column - 80),
      column + 160,
    );
    console.log(
      `${file}:${line}:${column + 1}: ${advice}\n    ${shown.trim()}`,
    );
    count++;
  }
  return count;
}

const describeFault = matcher<unknown, [file: string]>()
  .with(
    P.instanceOf(Deno.errors.NotFound),
    (_e, _v, file) => `${file}: no such file`,
  )
  .with(
    {
      message: P.regex(/^(.*) \((\d+):(\d+)\)$/, [
        $("cause"),
        $("line"),
        $("column"),
      ]),
    },
    ({ cause, line, column }, _v, file) =>
      `${file}:${line}:${Number(column) + 1}: ${cause}`,
  )
  .otherwise((fault, file) => `${file}: ${(fault as Error).message}`);

let total = Deno.args.length > 0 ? 0 : report("acorn.mjs", acornSource);
let read = Deno.args.length > 0 ? 0 : 1;
for (const file of Deno.args) {
  try {
    total += report(file, decode(Deno.readFileSync(file)));
    read++;
  } catch (fault) {
    console.error(describeFault(fault, file));
    Deno.exitCode = 1;
  }
}
if (read > 0) console.log(`${total} ${total === 1 ? "idiom" : "idioms"} found`);
