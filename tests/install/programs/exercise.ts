// The program that every runtime runs, on the copy of the library that it loaded.
import type * as Tenon from "../../../mod.ts";

/** What the program computed, and what the host said to `new Function`. */
export interface Outcome {
  readonly results: Record<string, unknown>;
  readonly codegen: "allowed" | "refused" | "not tried";
}

/** Matches and splits, and notes whether the library generated code for it. */
export async function exercise(tenon: typeof Tenon): Promise<Outcome> {
  const original = globalThis.Function;
  let codegen: Outcome["codegen"] = "not tried";
  const generate = (args: string[]): object => {
    codegen = "refused";
    const made = new original(...args);
    codegen = "allowed";
    return made;
  };
  globalThis.Function = new Proxy(original, {
    construct: (_target, args) => generate(args),
    // Bun's transpiler drops the `new`.
    apply: (_target, _this, args) => generate(args),
  });
  try {
    const results = { ...matching(tenon), ...await splitting(tenon) };
    return { results, codegen };
  } finally {
    globalThis.Function = original;
  }
}

function matching(tenon: typeof Tenon): Outcome["results"] {
  const { $, match, matcher, P, readSexp, schemePattern, writeSexp } = tenon;
  const simplify = matcher<unknown>()
    .with(["+", 0, $("x")], ({ x }) => x)
    .with(["-", $("x"), $("x")], () => 0)
    .with(["let", [P.many([$("names"), P.number])]], ({ names }) => names)
    .otherwise(() => "no rule");
  const boundBy = matcher<unknown>()
    .with(
      schemePattern("('let ((names _) ...) . _)"),
      ({ names }) => writeSexp(names),
    )
    .orThrow();
  return {
    compiled: [
      ["+", 0, "y"],
      ["-", ["f", 1], ["f", 1]],
      ["-", 1, 2],
      ["let", [["a", 1], ["b", 2]]],
    ].map((expression) => simplify(expression)),
    inline: match<unknown>({ status: 404, path: ["docs", "a", "b"] })
      .with({ status: 200 }, () => "found")
      .with({ path: ["docs", P.rest($("page"))] }, ({ page }) => page)
      .orThrow(),
    sexp: boundBy(readSexp("(let ((x 1) (λ 2)) #;skipped (+ x λ))")),
  };
}

async function splitting(tenon: typeof Tenon): Promise<Outcome["results"]> {
  const { graphemes, split, SplitStream } = tenon;
  const chunks = new ReadableStream<string>({
    start(controller): void {
      for (const chunk of ["one\r", "\ntw", "o"]) controller.enqueue(chunk);
      controller.close();
    },
  });
  const lines = [];
  for await (const line of chunks.pipeThrough(new SplitStream(/\r?\n/))) {
    lines.push(line);
  }
  return {
    split: split("key=a=b", /=/, { limit: 2 }),
    graphemes: graphemes("e\u0301🇳🇴!"),
    lines,
  };
}
