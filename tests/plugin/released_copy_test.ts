// @ts-nocheck: these tests are about the run time, and use patterns freely.
// The manual promises that two copies of Tenon understand each other. These tests
// take the second copy from the git history: it is the real release 0.3.0.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { fileURLToPath, pathToFileURL } from "node:url";
import * as Current from "../../mod.ts";
import { build, ignore as lacksParser, IMPORTS, load } from "./_build.ts";

const RELEASE = "ca72ccb";

/** The release, or `undefined` if git, its commit or a permission is missing. */
async function releasedCopy() {
  const isDenied = (name) =>
    Deno.permissions.querySync({ name }).state !== "granted";
  if (lacksParser || ["run", "write"].some(isDenied)) return undefined;
  const folder = Deno.makeTempDirSync(), archive = `${folder}/release.tar`;
  const cwd = fileURLToPath(new URL("../..", import.meta.url));
  try {
    const paths = ["mod.ts", "match", "regex"];
    const git = spawnSync(
      "git",
      ["archive", "-o", archive, RELEASE, ...paths],
      { cwd },
    );
    if (git.status !== 0) return undefined;
    assert.equal(spawnSync("tar", ["-xf", archive], { cwd: folder }).status, 0);
    return await import(pathToFileURL(`${folder}/mod.ts`).href);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

const Old = await releasedCopy();

function test(name, fn) {
  const why =
    ` (skipped: it needs commit ${RELEASE} in the git history, and --allow-all)`;
  Deno.test({ name: Old ? name : name + why, ignore: !Old, fn });
}

/** A pattern of each kind of node, with a value that it takes and one that it refuses. */
const casesOf = ({ $, _, P }) => [
  [[_], [1], []],
  [[$("x"), $("x")], [[1], [1]], [1, 2]],
  [{ a: $() }, { a: 1 }, {}],
  [P.value([1]), [1], [2]],
  [P.string, "a", 1],
  [P.and(P.gt(1), P.not(3)), 2, 3],
  [P.or(1, [$("x")]), 1, 2],
  [P.when((n) => n > 1), 2, 1],
  [P.view(Math.abs, $("n", 1)), -1, 2],
  [P.record(P.string, $("values")), { a: 1 }, []],
  [P.exact({ a: 1 }), { a: 1 }, { a: 1, b: 1 }],
  [{ a: P.optional($("a", 1), () => 1) }, {}, { a: 2 }],
  [[P.maybe(0), P.many($("ones", 1)), P.rest([2])], [1, 1, 2], [1]],
  [P.deep($("n", P.number)), [[1]], [["a"]]],
  [[P.ref("place")], [1], []],
  [P.lazy(() => [1]), [1], [2]],
  [P.using((a, b) => a % 2 === b % 2, 1), 3, 2],
];

const NEW_CASES = [
  [Current.P.object, {}, []],
  [Current.P.includes("b"), "abc", "a"],
  [Current.P.length(Current.$("n", 2)), "ab", "a"],
  [Current.P.when((n) => n > 1, { expected: "more than 1" }), 2, 1],
];

/** Each way to match a pattern that a name holds. */
const WAYS = `export const ways = [
  (it, v) => match(v).with(it, (a) => [a]).orUndefined(),
  (it, v) => match([v, 1]).with([it, P.number], (a) => [a]).orUndefined(),
  (it, v) => matcher().with(it, (a) => [a]).orUndefined()(v),
  (it, v) => matcher().with([it, P.number], (a) => [a]).orUndefined()([v, 1]),
  (it, v) => isMatch(v, it),
  (it, v) => matches(it)(v),
];`;
const waysOf = async (text) => (await load(text, "js")).ways;
const builtWays = (lean) => waysOf(build(IMPORTS + WAYS, "js", lean).code);

/** Asserts that some ways treat the cases as this copy treats `own`, its own cases. */
async function assertAgree(ways, cases, own) {
  const expected = await waysOf(IMPORTS + WAYS);
  cases.forEach(([pattern, taken, refused], i) =>
    ways.forEach((way, k) => {
      const results = [way(pattern, taken), expected[k](own[i][0], taken)];
      assert(results[0] && !way(pattern, refused), `Case ${i}, ${way}`);
      assert.equal(...results.map((result) => Deno.inspect(result)));
    })
  );
}

test("the patterns of 0.3.0 work here, unbuilt and built", async () => {
  assert.equal(Old.P.object, undefined);
  for (const ways of [await waysOf(IMPORTS + WAYS), await builtWays(false)]) {
    await assertAgree(ways, casesOf(Old), casesOf(Current));
  }
});

test("our patterns work in 0.3.0, even those that it lacks", async () => {
  const { make } = await load(
    `export const make = ({ isMatch, match, matcher, matches, P }) => ${
      WAYS.slice(WAYS.indexOf("["))
    }`,
    "js",
  );
  const cases = [...casesOf(Current), ...NEW_CASES];
  await assertAgree(make(Old), cases, cases);
});

test("NEXT, recur and S-expressions cross between 0.3.0 and this copy", () => {
  for (const [a, b] of [[Old, Current], [Current, Old]]) {
    assert.equal(a.match(1).with(1, () => b.NEXT).otherwise(() => 2), 2);
    assert.equal(a.loop(1, (n) => n < 5 ? b.recur(n + 1) : n), 5);
    const text = "(#(1) (a . b) #\\c)";
    assert(a.equal(a.readSexp(text), b.readSexp(text)));
    assert.equal(a.writeSexp(b.readSexp(text)), text);
    assert(a.isMatch([1, 2], b.schemePattern("(x ...)")));
  }
});

test("under lean, a node of 0.3.0 is an error that names the option", async () => {
  const ways = await builtWays(true);
  await assertAgree(ways, casesOf(Current), casesOf(Current));
  for (const [pattern, value] of casesOf(Old)) {
    for (const way of ways) {
      assert.throws(() => way(pattern, value), {
        name: "TypeError",
        message: /Tenon 0\.3\.0 .* the option lean/,
      });
    }
  }
});
