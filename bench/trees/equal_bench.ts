// equal and equality beside two libraries. Neither of those is safe on a cycle,
// and neither compares the properties under symbols.
import { dequal } from "dequal";
import fastDeepEqual from "fast-deep-equal";
import { equal, equality } from "../../mod.ts";
import { compareOver, sample } from "../_each.ts";
import { compare } from "../_harness.ts";
import { Random } from "../../tests/_random.ts";
import { parseSource, syntaxTree } from "../_syntax_tree.ts";

const random = new Random(10);
const clone = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

// Until dequal has seen keys in two orders, V8 15 may deoptimise it again and
// again, which would flatter the others. No other entrant gets this help.
for (let i = 0; i < 100; i++) {
  dequal({ x: 1, y: 2, z: 3 }, { z: 3, y: 2, x: 1 });
}

const left = clone(syntaxTree), right = clone(syntaxTree);
await compare("equal, acorn's syntax tree as plain objects", {
  dequal: () => dequal(left, right),
  "fast-deep-equal": () => fastDeepEqual(left, right),
  Tenon: () => equal(left, right),
});

const twin = parseSource(), sameNodes = equality({ instances: true });
await compare("equality, acorn's own nodes", {
  dequal: () => dequal(syntaxTree, twin),
  "fast-deep-equal": () => fastDeepEqual(syntaxTree, twin),
  Tenon: () => sameNodes(syntaxTree, twin),
});

/** Compares values with their clones, but for a share of the pairs. */
function comparePairs(
  group: string,
  make: () => unknown,
  percentUnrelated: number,
): Promise<void> {
  const pairs = sample((): [unknown, unknown] => {
    const a = make(), b = random.below(100) < percentUnrelated ? make() : a;
    return [clone(a), clone(b)];
  });
  return compareOver(group, pairs, {
    dequal: (pair) => dequal(pair[0], pair[1]),
    "fast-deep-equal": (pair) => fastDeepEqual(pair[0], pair[1]),
    Tenon: (pair) => equal(pair[0], pair[1]),
  });
}

const digit = (): number => random.below(10);
const word = (): string => random.pick(["open", "closed", "draft", "late"]);

const record = (): unknown =>
  random.pick([
    () => ({ x: digit(), y: digit() }),
    () => ({ id: digit(), status: word(), tags: [word(), word()] }),
    () => ({ type: word(), by: digit(), at: { line: digit(), column: 0 } }),
    () => ({ id: digit(), name: word(), age: digit(), admin: false, to: null }),
  ])();

const term = (depth: number): unknown =>
  depth === 0 || random.below(3) === 0
    ? random.pick([digit, word])()
    : [random.pick(["+", "*"]), term(depth - 1), term(depth - 1)];

await comparePairs("equal, small objects, all equal", record, 0);
await comparePairs("equal, small objects, half equal", record, 50);
await comparePairs("equal, small arrays, half equal", () => term(2), 50);
await comparePairs("equal, primitives", () => term(0), 50);
