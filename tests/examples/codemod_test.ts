import { deepStrictEqual, match, strictEqual } from "node:assert/strict";
import { Buffer } from "node:buffer";
import { rewriteCode } from "../../examples/_code.ts";
import { changedLines } from "../../examples/_diff.ts";
import { readSexpDocument, schemeRule, type SexpDialect } from "../../mod.ts";
import { exampleFile, ignore } from "./_run.ts";

const F_TO_G = ["('f x)", "(g x)"] as const;

/** Each `F` in the text is an `f` that must become `g`, and each `f` must stay. */
function check(dialect: SexpDialect, ...texts: string[]) {
  const rule = schemeRule(...F_TO_G);
  for (const text of texts) {
    const before = text.replaceAll("F", "f");
    const { data, write } = readSexpDocument(before, { dialect });
    strictEqual(
      write(data.map((form) => rewriteCode(form, rule, dialect))),
      text.replaceAll("F", "g"),
    );
  }
}

Deno.test("the codemod stays out of Scheme's data", () => {
  check(
    "scheme",
    "(F (F '(f 1))) (quote (f 1)) '(a ,(f 1)) #((f 1) ,(f 1))",
    "(lambda (f a . rest) (F a)) (#:key (F 1))",
    "#'(f 1) (syntax-rules () ((f x) (f x))) (define-syntax-rule (f x) (f x))",
    "(case (F 1) ((f x) (F 2)) (else (F 3)))",
  );
});

Deno.test("the codemod rewrites what is unquoted", () => {
  check(
    "scheme",
    "`((f 1) ,(F 1) ,@(F '(f 1)) ',(F 1) #((f 1) ,(F 1)))",
    "`((f 1) ,(F 1) . ,(F 1)) `(,(F 1) . a) `,(F 1) `#(unquote (f 1))",
    "`(a `(,(f 1) ,(f ,(F 1)))) `(a . `,(f 1)) `(,(F `(f ,(F 1))))",
    "#`((f 1) #,(F 1) #,@(F 1) ,(f 1)) `(#,(f 1))",
    "#~((f 1) #$(F 1) #+(F 1) #$@(F 1) #$gcc:lib)",
  );
});

Deno.test("the codemod knows the data of each dialect", () => {
  check(
    "common-lisp",
    "#'(lambda () (F 1)) `((f 1) ,.(F 1)) #.(F 1) #1=(F 1) (syntax (F 1))",
    "#+(f x) (F 1) #2A((f 1)) #S(f 1) (ecase a ((f x) (F 1)))",
  );
  check("kicad", "(quote (F 1)) (case a ((F 1)))");
});

Deno.test("the codemod takes #nil and #f for results", () => {
  const [form] = readSexpDocument("((f #nil) (f #f))").data;
  const unwrap = schemeRule("('f x)", "x");
  deepStrictEqual(rewriteCode(form, unwrap, "scheme"), [null, false]);
});

Deno.test("the changed lines turn the old text into the new", () => {
  const texts = ["", "a", "a\n", "b\na", "a\n\nb\n", "\n\na\nb\nc\na", "c\nb"];
  for (const before of texts) {
    for (const after of texts) {
      const lines = before.split("\n");
      for (const change of [...changedLines(before, after)].reverse()) {
        const { line, removed, added } = change;
        const cut = lines.splice(line - 1, removed.length, ...added);
        deepStrictEqual(cut, removed);
      }
      strictEqual(lines.join("\n"), after);
    }
  }
});

/** Makes a test that runs the program in a new folder with these files. */
function testInFolder(
  name: string,
  files: Record<string, string | Buffer>,
  body: (folder: ReturnType<typeof folderAt>) => void,
  { needsUnix = false } = {},
) {
  const skip = ignore || needsUnix && Deno.build.os === "windows";
  Deno.test(name, { ignore: skip }, () => {
    const path = Deno.makeTempDirSync();
    try {
      for (const [name, content] of Object.entries(files)) {
        Deno.writeFileSync(`${path}/${name}`, Buffer.from(content));
      }
      body(folderAt(path));
    } finally {
      Deno.removeSync(path, { recursive: true });
    }
  });
}

function folderAt(path: string) {
  function run(args: string[], flags = ["--allow-write"]) {
    const script = exampleFile("codemod.ts").href;
    const { code, stdout, stderr } = new Deno.Command(Deno.execPath(), {
      args: ["run", "--quiet", "--allow-read", ...flags, script, ...args],
      cwd: path,
    }).outputSync();
    const [out, err] = [stdout, stderr].map((b) => Buffer.from(b).toString());
    return { code, out: out!, err: err! };
  }
  const bytes = (name: string) =>
    Buffer.from(Deno.readFileSync(`${path}/${name}`));
  const names = () => [...Deno.readDirSync(path)].map((e) => e.name).sort();
  return { path, run, bytes, names, text: (name: string) => `${bytes(name)}` };
}

testInFolder(
  "the codemod prints its changes, and writes only with --write",
  { "a.scm": "1\n(f 1.0) ; why\n2\n", "b.lisp": "(h)", "c.txt": "(f 1)" },
  ({ run, text }) => {
    const diff = "./a.scm:2:\n-(f 1.0) ; why\n+(g 1.0) ; why\n";
    const out = `${diff}Would change 1 file.\n`;
    deepStrictEqual(run([...F_TO_G, "."]), { code: 0, out, err: "" });
    strictEqual(text("a.scm"), "1\n(f 1.0) ; why\n2\n");
    strictEqual(
      run([...F_TO_G, ".", "--write"]).out,
      `${diff}Changed 1 file.\n`,
    );
    strictEqual(text("a.scm"), "1\n(g 1.0) ; why\n2\n");
    strictEqual(text("c.txt"), "(f 1)");
  },
);

testInFolder(
  "the codemod rewrites each form once, and takes no file for a form",
  { "a.scm": "(f (f 1))", "b.scm": "f 1" },
  ({ run, text }) => {
    run(["--write", "('f x)", "(f (f x))", "a.scm", "."]);
    strictEqual(text("a.scm"), "(f (f (f (f 1))))");
    strictEqual(text("b.scm"), "f 1");
  },
);

testInFolder(
  "the codemod tells 1 from 1.0",
  { a: "(+ 1 a a) (+ 1.0 a a) (+ 1 7 7.0) (+ 1 a)", b: "(* 2 2.0) (* 2 2)" },
  ({ run, text }) => {
    run(["--write", "('+ 1 x =.. 2)", "(1+ (+ x ...))", "a"]);
    strictEqual(text("a"), "(1+ (+ a a)) (+ 1.0 a a) (1+ (+ 7 7.0)) (+ 1 a)");
    run(["--write", "('* x x)", "(square x)", "b"]);
    strictEqual(text("b"), "(* 2 2.0) (square 2)");
  },
);

testInFolder(
  "the codemod keeps line endings, a BOM, the mode and a link",
  { a: "\ufeff(f\r\n  ; é\r\n  1)\r\n" },
  ({ path, run, text }) => {
    Deno.chmodSync(`${path}/a`, 0o775);
    Deno.symlinkSync("a", `${path}/link`);
    strictEqual(run(["--write", ...F_TO_G, "link"]).code, 0);
    strictEqual(text("a"), "\ufeff(g\r\n  ; é\r\n  1)\r\n");
    strictEqual(Deno.statSync(`${path}/a`).mode! & 0o7777, 0o775);
    strictEqual(Deno.readLinkSync(`${path}/link`), "a");
  },
  { needsUnix: true },
);

const FAULTY = {
  "a.scm": Buffer.from("(f 1)\n(b"),
  "b.scm": Buffer.from("(f 1)\n; caf\xe9", "latin1"),
  "c.scm": Buffer.from("\ufeff(f 1)", "utf16le"),
  "d.lisp": Buffer.from("(f 1"),
};

testInFolder(
  "the codemod reports a faulty file, leaves it, and goes on",
  { ...FAULTY, "e.scm": "(f 1)" },
  ({ run, bytes, text }) => {
    const { code, err } = run(["--write", "('f x)", "(g x 1.5)", "gone", "."]);
    strictEqual(code, 2);
    match(err, /^gone: no such file\n\.\/a\.scm:2:1: /);
    match(err, /b\.scm: line 2 is not valid UTF-8/);
    match(err, /c\.scm: .*UTF-16/);
    match(err, /d\.lisp:1:1: unclosed list/);
    for (const [name, content] of Object.entries(FAULTY)) {
      deepStrictEqual(bytes(name), content);
    }
    strictEqual(text("e.scm"), "(g 1 1.5)");
  },
);

testInFolder(
  "the codemod leaves a file that it may not write",
  { "a.scm": "(f 1)", "b.scm": "(f 1)" },
  ({ run, text, names }) => {
    const flags = ["--allow-write", "--deny-write=a.scm"];
    const { code, out, err } = run(["--write", ...F_TO_G, "."], flags);
    strictEqual(code, 2);
    match(err, /^\.\/a\.scm: /);
    strictEqual(out, "./b.scm:1:\n-(f 1)\n+(g 1)\nChanged 1 file.\n");
    deepStrictEqual(names().map(text), ["(f 1)", "(g 1)"]);
  },
);

testInFolder(
  "the codemod names a faulty argument",
  { "a.scm": "" },
  ({ run }) => {
    const faults: [string[], RegExp][] = [
      [[...F_TO_G], /^Usage/],
      [["--wirte", ...F_TO_G, "."], /^Usage/],
      [["('f x", "x", "."], /^pattern:1:1: /],
      [["(f x)", "(g x)", "."], /^pattern:1:2: .* write 'f /],
      [["('f x ...)", "(g x)", "."], /^template:1:\d+: /],
    ];
    for (const [args, message] of faults) {
      const { code, err } = run(args);
      strictEqual(code, 2);
      match(err, message);
    }
  },
);

testInFolder(
  "the codemod reads its arguments in the dialect of each file",
  {
    "a.lisp": "(F 0.1d0) (f 0.1)",
    "b.kicad_mod": "(pad 1.1 (at 1.0 0)) (pad 1.10 (at 1.0 0))",
  },
  ({ run, text }) => {
    run(["--write", "('f 0.1d0)", "(map #'g 0.5d0 nil)", "a.lisp"]);
    strictEqual(text("a.lisp"), "(map #'g 0.5d0 ()) (f 0.1)");
    run([
      "--write",
      "('pad 1.10 ('at 1.0 y))",
      "(pad 1.20 (at 2.0 y))",
      "b.kicad_mod",
    ]);
    strictEqual(
      text("b.kicad_mod"),
      "(pad 1.1 (at 1.0 0)) (pad 1.20 (at 2 0))",
    );
  },
);

testInFolder(
  "the codemod takes apart no list with #+ or #- in it, and says so",
  { "a.lisp": "(f #+a 1 #-a 2)\n(f (h #+a 1) 2)" },
  ({ run, text }) => {
    const { code, err } = run(["--write", "('f a b)", "(g b a)", "."]);
    strictEqual(text("a.lisp"), "(f #+a 1 #-a 2)\n(g 2 (h #+a 1))");
    strictEqual(code, 0);
    match(err, /^\.\/a\.lisp:1: .* left alone.*\n$/);
    match(run(["('g a ('h b))", "(k b a)", "."]).err, /^\.\/a\.lisp:2: /);
  },
);
