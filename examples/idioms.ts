// Finds JavaScript idioms to modernise or fix, with one compiled matcher.
import { type AnyNode, parse } from "acorn";
import acornSource from "acorn" with { type: "text" };
import { $, _, equality, findAll, matcher, P, split } from "../mod.ts";
import { decode } from "./_decode.ts";
import { filesUnder } from "./_files.ts";

const USAGE = `Usage: deno task example [file or folder ...]

Finds JavaScript idioms to modernise or fix. In a folder it reads the .js, .mjs
and .cjs files, but not node_modules or names that start with a dot. Given no
path, it reads the source of acorn, the parser that it uses.

It exits with 1 if it could not read a file, and with 2 on a wrong option.`;

/** Such as `a.b[i]`. Other expressions may have side effects. */
const reference: unknown = P.lazy(() =>
  P.or({ type: P.or("Identifier", "ThisExpression") }, {
    type: "MemberExpression",
    object: reference,
    property: P.or(reference, { type: P.or("Literal", "PrivateIdentifier") }),
  })
);

/** Whether two nodes are the same code, wherever they stand and however spelt. */
const sameCode = equality({
  instances: true,
  ignore: ["start", "end", "loc", "raw"],
});

// Patterns are values, so they have names and compose. Where `x` stands twice,
// its variable repeats, and both places must hold the same code.
const x = P.using(sameCode, $("x", reference));
const memberOfX = { type: "MemberExpression", object: x } as const;
const minusOne = { operator: "-", argument: { value: 1 } } as const;
const indexOf = {
  type: "CallExpression",
  callee: { computed: false, property: { name: "indexOf" } },
  arguments: [_],
} as const;

/** A node's text, on one line. */
function spell(node: unknown, text: string): string {
  const { start, end } = node as AnyNode;
  return text.slice(start, end).replace(/\s*[\r\n]\s*/g, "");
}

const advise = matcher<AnyNode, [text: string]>()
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
  .with(
    {
      type: "BinaryExpression",
      operator: P.or("===", "!==", "==", "!=", "<", "<=", ">", ">="),
      left: x,
      right: x,
    },
    ({ x }, _node, text) =>
      `self-comparison: ${spell(x, text)} is compared with itself`,
  )
  .with(
    {
      type: "AssignmentExpression",
      operator: "=",
      left: x,
      right: { operator: $("op", /^([-+*/%&|^]|\*\*|<<|>>>?)$/), left: x },
    },
    ({ x, op }, _node, text) =>
      `compound-assignment: use ${spell(x, text)} ${op}= …`,
  )
  .with({
    type: "LogicalExpression",
    operator: "&&",
    left: x,
    right: P.or(memberOfX, { type: "CallExpression", callee: memberOfX }),
  }, ({ x }, _node, text) => `optional-chain: use ${spell(x, text)}?.`)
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
    const advice = advise(value as AnyNode, text);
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

function isSource({ name, isFile }: Deno.DirEntry): boolean {
  return !name.startsWith(".") &&
    (isFile ? /\.[cm]?js$/i.test(name) : name !== "node_modules");
}

function main(paths: string[]): number {
  if (paths.includes("--help") || paths.includes("-h")) {
    console.log(USAGE);
    return 0;
  }
  const option = paths.find((path) => path.startsWith("-"));
  if (option !== undefined) {
    console.error(`Unknown option ${option}\n\n${USAGE}`);
    return 2;
  }
  let total = paths.length > 0 ? 0 : report("acorn.mjs", acornSource);
  let read = paths.length > 0 ? 0 : 1, failed = false;
  for (const file of filesUnder(paths, isSource)) {
    try {
      total += report(file, decode(Deno.readFileSync(file)));
      read++;
    } catch (fault) {
      console.error(describeFault(fault, file));
      failed = true;
    }
  }
  if (read > 0) {
    console.log(`${total} ${total === 1 ? "idiom" : "idioms"} found`);
  } else if (!failed) console.error(`${paths.join(", ")}: no JavaScript file`);
  return failed || read === 0 ? 1 : 0;
}

Deno.exitCode = main(Deno.args);
