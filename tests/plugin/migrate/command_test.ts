// @ts-nocheck: these tests are about the run time, and use patterns freely.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { folderOf, ignore, urlOf } from "../hosts/_folder.ts";

const OLD = 'import { match } from "ts-pattern";\nmatch(1).run();\n';
const NEW = 'import { match } from "@tenon/tenon";\nmatch(1).orThrow();\n';

const pathOf = (path) => fileURLToPath(urlOf(path));

/** Declares a test that has a folder with these files. A `preload.js` runs before the command. */
function test(name, files, fn) {
  Deno.test({ name, ignore }, () => {
    using folder = folderOf(files);
    const cwd = folder.path, at = (path) => join(cwd, path);
    const start = ["run", "-q", "-A", "-c", pathOf("deno.json")];
    if ("preload.js" in files) start.push("--preload", at("preload.js"));
    const env = { ...process.env };
    const run = (...args) =>
      spawnSync(Deno.execPath(), [
        ...start,
        pathOf("plugin/migrate.ts"),
        ...args,
      ], {
        cwd,
        env,
        encoding: "utf8",
      });
    fn({ at, env, run, read: (path) => fs.readFileSync(at(path), "utf8") });
  });
}

test(
  "the command rewrites a folder, but not node_modules or what git ignores",
  {
    "src/a.ts": OLD,
    "src/made.ts": OLD,
    "dist/a.js": OLD,
    "src/node_modules/a.js": OLD,
    ".gitignore": "dist\nmade.ts\n",
  },
  ({ at, run, read }) => {
    // The `.gitignore` counts outside a repository too.
    const checked = run("--check", ".");
    assert.equal(checked.status, 1);
    assert.match(checked.stdout, /^src.a.ts would change.\n1 file of 1 /);
    assert.equal(spawnSync("git", ["init", "-q", at(".")]).status, 0);
    assert.equal(read("src/a.ts"), OLD);
    const { status, stdout } = run(".", "src");
    assert.equal(status, 0);
    assert.match(stdout, /^1 file of 1 changed: 1 chain moved/);
    assert.equal(read("src/a.ts"), NEW);
    for (const path of ["src/made.ts", "dist/a.js", "src/node_modules/a.js"]) {
      assert.equal(read(path), OLD);
    }
    assert.equal(run("--check", ".").status, 0);
  },
);

test("a git hook in a linked worktree finds the same files as a shell", {
  "main/.gitignore": "made.ts\n",
  "main/src/a.ts": OLD,
}, ({ at, env, run }) => {
  for (
    const command of [
      "init -q",
      "add .",
      "-c user.name=a -c user.email=a@example.com commit -qm start",
      "worktree add -q ../linked",
    ]
  ) {
    assert.equal(
      spawnSync("git", command.split(" "), { cwd: at("main") }).status,
      0,
    );
  }
  fs.writeFileSync(at("linked/src/made.ts"), OLD);
  const { stdout } = run("--check", "linked/src");
  assert.match(stdout, /^1 file of 1 /m);
  env.GIT_DIR = at("main/.git/worktrees/linked");
  env.GIT_INDEX_FILE = join(env.GIT_DIR, "index");
  assert.equal(run("--check", "linked/src").stdout, stdout);
});

const windows = (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;

test("a file keeps its BOM, line endings, mode and links", {
  "a.ts": windows(OLD),
  "b.ts": OLD,
}, ({ at, run, read }) => {
  fs.chmodSync(at("a.ts"), 0o775);
  fs.symlinkSync("a.ts", at("soft.ts"));
  fs.linkSync(at("b.ts"), at("hard.txt"));
  assert.equal(run("soft.ts", "b.ts").status, 0);
  assert.equal(read("a.ts"), windows(NEW));
  assert.equal(fs.statSync(at("a.ts")).mode & 0o777, 0o775);
  assert(fs.lstatSync(at("soft.ts")).isSymbolicLink());
  assert.equal(read("hard.txt"), NEW);
  assert.equal(fs.readdirSync(at(".")).length, 4);
});

const BAD = {
  "broken.ts": new TextEncoder().encode(`${OLD}let (`),
  "latin.ts": Uint8Array.of(...new TextEncoder().encode(`${OLD}//`), 0xe9),
  "wide.ts": new Uint8Array(
    Uint16Array.from(OLD, (c) => c.charCodeAt(0)).buffer,
  ),
  "page.svelte": new TextEncoder().encode(`<script>${OLD}</script>`),
};

test("a file that cannot be migrated is reported and left alone", {
  ...BAD,
  "good.ts": OLD,
}, ({ at, run, read }) => {
  const { status, stderr } = run(".", "absent");
  assert.equal(status, 2);
  assert.match(stderr, /Cannot parse broken.ts:3/);
  assert.match(stderr, /latin.ts: it is not UTF-8[^]*wide.ts: it is not UTF-8/);
  assert.match(stderr, /page.svelte: only JavaScript/);
  assert.match(stderr, /absent: there is no such file/);
  for (const [path, bytes] of Object.entries(BAD)) {
    assert.deepEqual(Deno.readFileSync(at(path)), bytes);
  }
  assert.equal(read("good.ts"), NEW);
});

const FULL_DISK = `import { registerHooks } from "node:module";
const url = "${urlOf("tests/plugin/migrate/_full_disk.ts")}";
registerHooks({
  resolve: (specifier, context, next) =>
    specifier === "node:fs" && context.parentURL?.endsWith("/_migrate/files.ts")
      ? { url, shortCircuit: true }
      : next(specifier, context),
});`;

test("a write that fails is reported, and the file keeps its old text", {
  "preload.js": FULL_DISK,
  "src/a.ts": `${OLD}// FULL`,
  "src/b.ts": `${OLD}// LATE`,
  "src/c.ts": OLD,
}, ({ at, run, read }) => {
  // A file with a second hard link is overwritten in place.
  fs.linkSync(at("src/b.ts"), at("hard.txt"));
  const { status, stdout, stderr } = run("src");
  assert.equal(status, 2);
  assert.match(stderr, /Cannot migrate src.a.ts: no space left on device/);
  assert.match(stderr, /Cannot migrate src.b.ts: no space left on device/);
  assert.match(stdout, /^1 file of 3 changed: 1 chain moved.*, 2 errors\.$/m);
  assert.equal(read("src/a.ts"), `${OLD}// FULL`);
  assert.equal(read("src/b.ts"), `${OLD}// LATE`);
  assert.equal(read("src/c.ts"), NEW);
  assert.deepEqual(fs.readdirSync(at("src")).sort(), ["a.ts", "b.ts", "c.ts"]);
});

/** Makes stderr a terminal, with a clock that gains `step` ms each time it is read. */
const terminal = (step) =>
  `import process from "node:process";
process.stderr.isTTY = true;
let now = 1000;
Date.now = () => now += ${step};`;

const CLEAR = "\r\x1b[K";

test(
  "a terminal shows the progress, and the line is cleared for other output",
  {
    "preload.js": terminal(100),
    "a.ts": OLD,
    "b.vue": OLD,
  },
  ({ run }) => {
    assert.deepEqual(run("a.ts", "b.vue").stderr.split(CLEAR).slice(1), [
      "Looking for files",
      "Reading file 1 of 2",
      "Reading file 2 of 2",
      "Cannot migrate b.vue: only JavaScript and TypeScript files are rewritten\n",
      "Writing file 1 of 1",
      "",
    ]);
  },
);

test("the progress line is not redrawn while no time passes", {
  "preload.js": terminal(0),
  "a.ts": OLD,
}, ({ run }) => {
  assert.equal(run("a.ts").stderr, `${CLEAR}Looking for files${CLEAR}`);
});

test("a pipe gets no progress line", { "a.ts": OLD }, ({ run }) => {
  const { status, stderr } = run("a.ts");
  assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
});

const user = (name, pattern) =>
  `import { match } from "ts-pattern";\nimport { ${name} } from "./patterns.ts";
match(1).with(${pattern}, () => 1).run();`;

test("files that share a pattern move together or not at all", {
  "patterns.ts": `import { P } from "ts-pattern";
export const small = P.union(1, 2), large = P.union(8, 9);`,
  "stays.ts": user("small", "[small, new Date()]"),
  "follows.ts": user("small", "small"),
  "moves.ts": user("large", "large"),
}, ({ run, read }) => {
  assert.match(run(".").stdout, /follows.ts:3:1: .*through small/);
  assert.match(read("patterns.ts"), /small = OldP.union.*large = P.or/);
  assert.equal(read("follows.ts"), user("small", "small"));
  assert.doesNotMatch(read("moves.ts"), /ts-pattern/);
  assert.equal(run("--check", ".").status, 0);
});

test(
  "the command explains itself, and refuses wrong arguments",
  {},
  ({ run }) => {
    assert.match(run("--help").stdout, /Usage:[^]*--check[^]*--to/);
    for (
      const [args, cause] of [
        [[], /name a file or a folder/],
        [["--chek", "."], /Unknown option '--chek'/],
        [[".", "--to"], /'--to <value>' argument missing/],
        [[".", "--to="], /--to needs a specifier/],
      ]
    ) {
      const { status, stderr } = run(...args);
      assert.equal(status, 2);
      assert.match(stderr, /^Cannot migrate: /);
      assert.match(stderr.split("\n")[0], cause);
    }
  },
);
