// A notation's pattern that is written inline in `match`, against the same
// pattern in a constant.
import { match } from "../../match/mod.ts";
import {
  bpmPattern,
  schemePattern,
  sxmlPattern,
} from "../../match/sexp/mod.ts";
import { Random } from "../../tests/_random.ts";
import { compare } from "../_harness.ts";

const s = Symbol.for;
const random = new Random(7);
const n = () => random.below(20);
const some = <T>(make: () => T) =>
  Array.from({ length: random.below(4) }, make);

const forms = Array.from({ length: 5_000 }, (): unknown =>
  random.pick([
    () => [s("let"), some(() => [s("x"), n()]), ...some(n)],
    () => [s("if"), n(), n(), n()],
    () => [s("+"), ...some(n)],
    () => [s("f"), ...some(n)],
  ])());

function compareInline(
  group: string,
  hoisted: (form: unknown) => unknown,
  inline: (form: unknown) => unknown,
): Promise<void> {
  return compare(`Inline in match: ${group}`, {
    hoisted: () => forms.map(hoisted),
    inline: () => forms.map(inline),
  });
}

const LET = schemePattern("('let ((names values) ...) body ...)");
const IF = schemePattern("('if test yes no)");
const SUM = schemePattern("('+ (? number? terms) ...)");

await compareInline(
  "Scheme",
  (form) =>
    match(form)
      .with(LET, ({ names }) => names.length)
      .with(IF, ({ yes }) => yes)
      .with(SUM, ({ terms }) => terms.length)
      .orUndefined(),
  (form) =>
    match(form)
      .with(
        schemePattern("('let ((names values) ...) body ...)"),
        ({ names }) => names.length,
      )
      .with(schemePattern("('if test yes no)"), ({ yes }) => yes)
      .with(schemePattern("('+ (? number? terms) ...)"), ({ terms }) =>
        terms.length)
      .orUndefined(),
);

const isSmall = (value: unknown) => typeof value === "number" && value < 15;
const SMALL = schemePattern("(_ (? small? terms) ...)", { "small?": isSmall });
const countSmall = (form: unknown) =>
  match(form).with(SMALL, ({ terms }) => terms.length).orUndefined();

await compareInline(
  "Scheme, with a predicate",
  countSmall,
  (form) =>
    match(form)
      .with(
        schemePattern("(_ (? small? terms) ...)", { "small?": isSmall }),
        ({ terms }) => terms.length,
      )
      .orUndefined(),
);

await compareInline(
  "Scheme, with a new predicate on each call",
  countSmall,
  (form) =>
    match(form)
      .with(
        schemePattern("(_ (? small? terms) ...)", {
          "small?": (value: unknown) => typeof value === "number" && value < 15,
        }),
        ({ terms }) => terms.length,
      )
      .orUndefined(),
);

const SXML_IF = sxmlPattern("(if ,test ,yes ,no)");
const SXML_SUM = sxmlPattern("(+ ,terms ...)");

await compareInline(
  "SXML",
  (form) =>
    match(form)
      .with(SXML_IF, ({ yes }) => yes)
      .with(SXML_SUM, ({ terms }) => terms.length)
      .orUndefined(),
  (form) =>
    match(form)
      .with(sxmlPattern("(if ,test ,yes ,no)"), ({ yes }) => yes)
      .with(sxmlPattern("(+ ,terms ...)"), ({ terms }) => terms.length)
      .orUndefined(),
);

const BPM_IF = bpmPattern("(if _test _yes _no)");
const BPM_SUM = bpmPattern("(+ . ?terms)", { prefix: "?" });

await compareInline(
  "BPM",
  (form) =>
    match(form)
      .with(BPM_IF, ({ yes }) => yes)
      .with(BPM_SUM, ({ terms }) => terms.length)
      .orUndefined(),
  (form) =>
    match(form)
      .with(bpmPattern("(if _test _yes _no)"), ({ yes }) => yes)
      .with(bpmPattern("(+ . ?terms)", { prefix: "?" }), ({ terms }) =>
        terms.length)
      .orUndefined(),
);
