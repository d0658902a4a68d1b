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
