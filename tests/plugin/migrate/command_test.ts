// @ts-nocheck: these tests are about the run time, and use patterns freely.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { folderOf, ignore, urlOf } from "../hosts/_folder.ts";

const OLD = 'import { match } from "ts-pattern";\nmatch(1).run();\n';
const NEW = 'import { match } from "@tenon/tenon";\nmatch(1).orThrow();\n';

const pathOf = (path) => fileURLToPath(urlOf(path));

/** Declares a test that has a folder with these files. */
function test(name, files, fn) {
  Deno.test({ name, ignore }, () => {
    using folder = folderOf(files);
    const cwd = folder.path, at = (path) => join(cwd, path);
    const command = [
      Deno.execPath(),
      "run",
      "-q",
      "-A",
      "-c",
      pathOf("deno.json"),
      pathOf("plugin/migrate.ts"),
    ];
    const spawn = ([program, ...args]) =>
      spawnSync(program, args, { cwd, encoding: "utf8" });
    const run = (...args) => spawn([...command, ...args]);
    const read = (path) => fs.readFileSync(at(path), "utf8");
    fn({ at, command, spawn, run, read });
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
    assert.match(checked.stdout, /^src.a.ts would change.\n1 file would /);
    assert.equal(spawnSync("git", ["init", "-q", at(".")]).status, 0);
    assert.equal(read("src/a.ts"), OLD);
    const { status, stdout } = run(".", "src");
    assert.equal(status, 0);
    assert.match(stdout, /^1 file changed: 1 chain moved/);
    assert.equal(read("src/a.ts"), NEW);
    for (const path of ["src/made.ts", "dist/a.js", "src/node_modules/a.js"]) {
      assert.equal(read(path), OLD);
    }
    assert.equal(run("--check", ".").status, 0);
  },
);

test("a .gitignore above the given folder counts too", {
  ".gitignore": "made.ts\n",
  "src/a.ts": OLD,
  "src/made.ts": OLD,
}, ({ spawn, run }) => {
  assert.equal(spawn(["git", "init", "-q"]).status, 0);
  assert.match(run("--check", "src").stdout, /^1 file would change/m);
});

const windows = (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;

test("a file keeps its BOM, line endings, mode and symbolic link", {
  "a.ts": windows(OLD),
}, ({ at, run, read }) => {
  fs.chmodSync(at("a.ts"), 0o775);
  fs.symlinkSync("a.ts", at("soft.ts"));

  assert.equal(run("soft.ts").status, 0);
  assert.equal(read("a.ts"), windows(NEW));
  assert.equal(fs.statSync(at("a.ts")).mode & 0o777, 0o775);
  assert(fs.lstatSync(at("soft.ts")).isSymbolicLink());

  assert.equal(fs.readdirSync(at(".")).length, 2);
});

const BAD = {
  "broken.ts": new TextEncoder().encode(`${OLD}let (`),
  "latin.ts": Uint8Array.of(...new TextEncoder().encode(`${OLD}//`), 0xe9),
  "wide.ts": new Uint8Array(
    Uint16Array.from(OLD, (c) => c.charCodeAt(0)).buffer,
  ),
  "page.svelte": new TextEncoder().encode(`<script>${OLD}</script>`),
};

test("a file that cannot be migrated is reported, and nothing is written", {
  ...BAD,
  "good.ts": OLD,
}, ({ at, run, read }) => {
  const { status, stderr } = run(".");
  assert.equal(status, 2);
  assert.match(stderr, /Cannot parse broken.ts:3/);
  assert.match(stderr, /latin.ts: it is not UTF-8[^]*wide.ts: it is not UTF-8/);
  assert.match(stderr, /page.svelte: it is not JS or TS/);

  for (const [path, bytes] of Object.entries(BAD)) {
    assert.deepEqual(Deno.readFileSync(at(path)), bytes);
  }
  assert.equal(read("good.ts"), OLD);
});

const LARGE = `${OLD}//${"x".repeat(2 ** 22)}`;

test(
  "if a write stops half-way, as on a full disk, every file keeps its old text",
  {
    "a.ts": OLD,
    "b.ts": LARGE,
    "c.ts": OLD,
  },
  ({ at, command, spawn, read }) => {
    // No file may grow beyond 2,000 blocks, which is 1 or 2 MB. Unlike a full
    // disk, that limit also sends a signal, which the listener makes harmless.
    const limited = [
      "sh",
      "-c",
      'trap "" XFSZ; ulimit -f 2000; exec "$@"',
      "sh",
    ];
    const listener = 'data:text/javascript,process.on("SIGXFSZ",()=>{})';
    const { status, signal, stderr } = spawn([
      ...limited,
      ...command.toSpliced(-1, 0, "--no-code-cache", "--preload", listener),
      ".",
    ]);
    // Once the listener is gone, the signal may still end Deno as it exits.
    assert.ok(status === 2 || signal === "SIGXFSZ", `${status} ${signal}`);
    assert.match(stderr, /^Cannot migrate: .*b.ts: .*No file was changed/);
    assert.deepEqual(["a.ts", "b.ts", "c.ts"].map(read), [OLD, LARGE, OLD]);
    assert.equal(fs.readdirSync(at(".")).length, 3);
  },
);

test(
  "the command explains itself, and refuses wrong arguments",
  {},
  ({ run }) => {
    assert.match(run("--help").stdout, /Usage:[^]*--check[^]*--to/);
    for (
      const [args, cause] of [
        [[], /name a file or a folder/],
        [["absent"], /absent does not exist/],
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
