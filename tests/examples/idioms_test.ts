import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { ignore, runExample } from "./_run.ts";

const idioms = (files: Record<string, string | Buffer | null>) =>
  runExample("idioms.ts", [], files);

const SOURCE = `if (list.indexOf(é) !== -1) this.n = this.n + 1;
user && user.name;
a.b === a . b;
a = b + a; a && b.a; f() === f(); a[i++] = a[i++] + 1; s.indexOf(t) > 0;
`;
const REPORT = `a.js:1:5: prefer-includes: use .includes()
    if (list.indexOf(é) !== -1) this.n = this.n + 1;
a.js:1:29: compound-assignment: use this.n += …
    if (list.indexOf(é) !== -1) this.n = this.n + 1;
a.js:2:1: optional-chain: use user?.
    user && user.name;
a.js:3:1: self-comparison: a.b is compared with itself
    a.b === a . b;
4 idioms found
`;

Deno.test("idioms reports each idiom, and none of their look-alikes", {
  ignore,
}, () => {
  const windows = `\ufeff${SOURCE.replaceAll("\n", "\r\n")}`;
  for (const content of [SOURCE, windows, Buffer.from(windows, "utf16le")]) {
    assert.deepEqual(idioms({ "a.js": content }), {
      code: 0,
      out: REPORT,
      err: "",
    });
  }
});

Deno.test("idioms reads acorn by default", { ignore }, () => {
  const { code, out } = idioms({});
  assert.equal(code, 0);
  assert.match(out, /^acorn\.mjs:\d+:\d+: [^]+\n\d\d+ idioms found\n$/);
});

Deno.test("idioms gives one line for each bad file, and reads the rest", {
  ignore,
}, () => {
  const files = {
    "gone.js": null,
    "bad.js": "import 'a';\nlet = = 1;",
    "old.js": "with (a) return;",
  };
  const { code, out, err } = idioms(files);
  assert.deepEqual([code, out], [1, "0 idioms found\n"]);
  assert.match(err, /^gone\.js: no such file\nbad\.js:2:\d+: .+\n$/);
});

Deno.test("idioms compares code, and not its spelling", { ignore }, () => {
  const { out } = idioms({
    "a.js": `a['k'] = (a["k"]) + 1; a[k] = a.k + 1; a[0] = a["0"] + 1;
class A { #n; f() { this
  .#n = this.#n * 2; this.#n = this.n * 2; } }`,
  });
  assert.deepEqual(out.match(/use .*/g), [
    "use a['k'] += …",
    "use this.#n *= …",
  ]);
});

Deno.test("idioms reads the scripts in a folder", { ignore }, () => {
  const root = Deno.makeTempDirSync();
  try {
    for (const folder of ["lib", "node_modules", ".git", "empty"]) {
      Deno.mkdirSync(`${root}/${folder}`);
    }
    const files = [
      "z.mjs",
      "lib/a.js",
      "a.md",
      "node_modules/a.js",
      ".git/a.js",
    ];
    for (const file of files) {
      Deno.writeTextFileSync(`${root}/${file}`, "a == a");
    }
    const { code, out } = runExample("idioms.ts", [root]);
    assert.deepEqual([code, out.match(/^.+(?=:1:1:)/gm)], [0, [
      `${root}/lib/a.js`,
      `${root}/z.mjs`,
    ]]);
    assert.deepEqual(runExample("idioms.ts", [`${root}/empty`]), {
      code: 1,
      out: "",
      err: `${root}/empty: no JavaScript file\n`,
    });
  } finally {
    Deno.removeSync(root, { recursive: true });
  }
});

Deno.test(
  "idioms answers --help, and refuses other options",
  { ignore },
  () => {
    const help = runExample("idioms.ts", ["--help"]);
    assert.deepEqual([help.code, help.err], [0, ""]);
    assert.match(help.out, /^Usage: /);
    const wrong = runExample("idioms.ts", ["--fix"]);
    assert.deepEqual([wrong.code, wrong.out], [2, ""]);
    assert.match(wrong.err, /^Unknown option --fix\n\nUsage: /);
  },
);
