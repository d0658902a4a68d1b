import { deepStrictEqual, match, strictEqual } from "node:assert/strict";
import { Buffer } from "node:buffer";
import { dirname } from "node:path";
import { exampleFile, ignore, runExample } from "./_run.ts";

const grep = (pattern: string, files: Record<string, string | Buffer | null>) =>
  runExample("grep.ts", [pattern], files);

Deno.test("grep prints the bindings of each match", { ignore }, () => {
  const a = Deno.readTextFileSync(exampleFile("data/shapes.scm"));
  deepStrictEqual(grep("('define (name . formals) . _)", { a }), {
    code: 0,
    out: "a:10:1: name=square formals=(x)\n" +
      "a:16:1: name=area formals=(kind . sizes)\n" +
      "a:25:1: name=describe formals=(size unit)\n",
    err: "",
  });
});

Deno.test(
  "grep searches vectors and tails, and invents no list",
  { ignore },
  () => {
    const a = "#(1 (2)) (3 . #((4)))";
    strictEqual(grep("(_ ...)", { a }).out, "a:1:5: (2)\na:1:17: (4)\n");
    deepStrictEqual(grep("(_ _)", { a }), { code: 1, out: "", err: "" });
  },
);

Deno.test(
  "grep takes folders, and each file in its dialect",
  { ignore },
  () => {
    const folder = Deno.makeTempDirSync();
    const files = {
      "a.scm": "(f 1E1)",
      "in/b.LISP": '\n #+x (F #\'g "1\n2")',
      "in/c.kicad_mod": "(f 1E1 #P)",
      "in/c.kicad_pro": "{ (",
      ".git/d.scm": "(f 1)",
    };
    try {
      for (const [name, text] of Object.entries(files)) {
        Deno.mkdirSync(dirname(`${folder}/${name}`), { recursive: true });
        Deno.writeTextFileSync(`${folder}/${name}`, text);
      }
      deepStrictEqual(runExample("grep.ts", ["('f . x)", folder]), {
        code: 0,
        out: `${folder}/a.scm:1:1: x=(1E1)\n` +
          `${folder}/in/b.LISP:2:6: x=(#'g "1\\n2")\n` +
          `${folder}/in/c.kicad_mod:1:1: x=(1E1 #P)\n`,
        err: "",
      });
    } finally {
      Deno.removeSync(folder, { recursive: true });
    }
  },
);

Deno.test("grep gives the place of an atom", { ignore }, () => {
  strictEqual(
    grep("(? number?)", { a: "1 (a\n  '2 . 3)" }).out,
    "a:1:1: 1\na:2:4: 2\na:2:8: 3\n",
  );
});

Deno.test("grep shows a free variable as _", { ignore }, () => {
  strictEqual(
    grep("((or (? number? n) other) ...)", { a: "(1 x)" }).out,
    "a:1:1: n=(1 _) other=(_ x)\n",
  );
});

Deno.test("grep reads a BOM, UTF-16 and CRLF alike", { ignore }, () => {
  const text = '; note\n(unit "m²\n😀")\n';
  const windows = `\ufeff${text.replaceAll("\n", "\r\n")}`;
  const files = {
    plain: text,
    windows,
    little: Buffer.from(windows, "utf16le"),
    big: Buffer.from(windows, "utf16le").swap16(),
    unmarked: Buffer.from(text, "utf16le"),
  };
  strictEqual(
    grep("('unit x)", files).out,
    Object.keys(files).map((name) => `${name}:2:1: x="m²\\n😀"\n`).join(""),
  );
});

Deno.test(
  "grep reports each bad file in a line, and goes on",
  { ignore },
  () => {
    deepStrictEqual(
      grep("(x)", {
        open: "(a)\n  (b (c)",
        missing: null,
        latin: Buffer.from("(a)\n(é)", "latin1"),
        good: "(1)",
      }),
      {
        code: 2,
        out: "good:1:1: x=1\n",
        err: "open:2:3: unclosed list: no ) ends it\n" +
          "missing: no such file\n" +
          "latin: line 2 is not valid UTF-8; save the file as UTF-8\n",
      },
    );
  },
);

Deno.test(
  "grep refuses a bad pattern, or a call with no file",
  { ignore },
  () => {
    match(grep("(a", { a: "" }).err, /^pattern:1:1: unclosed list.*\n$/);
    match(grep("(? f)", { a: "" }).err, /^pattern: .*f is not in scope\n$/);
    const { code, err } = grep("x", {});
    strictEqual(code, 2);
    match(err, /^Usage/);
  },
);

Deno.test("grep searches KiCad's rules and Guix's packages", { ignore }, () => {
  const files = {
    "a.kicad_dru": "# 1) (f off)\n(f 0.1mm)\n  # (f off)\n(f #P)\n",
    "b.scm": "#!/bin/s\n#~(g #$(f #+cc:lib))",
  };
  strictEqual(
    grep("('f x)", files).out,
    "a.kicad_dru:2:1: x=0.1mm\na.kicad_dru:4:1: x=#P\n" +
      'b.scm:2:8: x=(ungexp-native cc "lib")\n',
  );
});
