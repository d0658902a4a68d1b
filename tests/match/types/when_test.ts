// The types of the clause `.when(test, handler)`.
// deno-lint-ignore-file tenon/no-unended-chain tenon/no-rebuilt-matcher -- these chains are only checked.
import { _, isMatch, match, matcher, NEXT, P } from "@tenon/tenon";
import { checkOnly, ok, type Shape, some, typeOf } from "./_expect.ts";

type Circle = Extract<Shape, { kind: "circle" }>;
const isCircle = (shape: Shape): shape is Circle => shape.kind === "circle";
const isText = (value: unknown): value is string => typeof value === "string";
const shape = some<Shape>({ kind: "circle", radius: 1 });

Deno.test("a type guard in .when narrows, and counts as coverage", () => {
  checkOnly(() => {
    const most = match(shape)
      .when(isCircle, (circle) => typeOf(circle).is<Circle>(true))
      .when((s): s is Shape & { kind: "label" } => "text" in s, (s) => s.text);
    // @ts-expect-error: a square is missing
    most.exhaustive();
    most.with({ kind: "square" }, ok).exhaustive();
    match(some<unknown>(1)).when(isText, (s) => typeOf(s).is<string>(true));
    match(some<string | 1>(1)).when(isText, ok)
      .otherwise((rest) => typeOf(rest).is<1>(true));
    match(some<string | 1[]>("")).when(Array.isArray, (list) => list[0]);
    const isSome = <T>(x: T): x is NonNullable<T> => x !== null;
    match(some<string | null>("")).when(isSome, (text) => text.length)
      .with(null, ok).exhaustive();
  });
});

Deno.test("any other test in .when gets what is left, and covers nothing", () => {
  checkOnly(() => {
    const chain = matcher<number | null, [scale: number]>()
      .with(null, () => 0)
      .when((n) => n > 0, (n, value, scale) => n * value * scale)
      .when(Boolean, (n) => n.toFixed());
    // @ts-expect-error: a test may fail
    chain.exhaustive();
    typeOf(chain.orThrow()(1, 2)).is<string | number>(true);
    // @ts-expect-error: NEXT passes the value on
    match(some<string>("")).when(isText, () => NEXT).exhaustive();
  });
});

Deno.test("the test of .when takes the value alone, and is synchronous", () => {
  checkOnly(() => {
    // @ts-expect-error: a shape is no number
    match(shape).when((n: number) => n > 0, ok);
    // @ts-expect-error: the test gets one argument
    match(shape).when((_shape: Shape, _more: object) => true, ok);
    // @ts-expect-error: a promise is no answer
    match(shape).when((s) => Promise.resolve(s), ok);
    // @ts-expect-error: the result is fixed
    match(shape).returns<string>().when(isCircle, () => 1);
  });
});

Deno.test("one of several type guards narrows, and covers nothing", () => {
  checkOnly(() => {
    const isNumber = (x: unknown): x is number => typeof x === "number";
    const either = some(true) ? isText : isNumber;
    const value = some<string | number>(1);
    // @ts-expect-error: as the test of a clause
    match(value).when(either, ok).exhaustive();
    // @ts-expect-error: as a guard
    match(value).with(_, either, ok).exhaustive();
    // @ts-expect-error: in a pattern
    match(value).with(P.when(either), ok).exhaustive();
    // @ts-expect-error: under a key
    match({ value }).with({ value: P.when(either) }, ok).exhaustive();
    for (const test of [isText, isNumber]) {
      // @ts-expect-error: from a list
      match([value]).with(P.array(P.when(test)), ok).exhaustive();
    }
    if (!isMatch(value, P.when(either))) {
      typeOf(value).is<string | number>(true);
    }
    const wider = match(some<string | number | null>(1));
    wider.when(either, (x) => typeOf(x).is<string | number>(true));

    const isKey = (x: unknown): x is string | number => x !== null;
    const looked = { isText, isKey }[some<"isText" | "isKey">("isText")];
    // @ts-expect-error: one guard is wider than the other
    match(value).when(looked, ok).exhaustive();
    // @ts-expect-error: likewise, under a key
    match({ value }).with({ value: P.when(looked) }, ok).exhaustive();
    wider.with(
      P.not(P.when(either)),
      (x) => typeOf(x).is<string | number | null>(true),
    );

    const perhaps = some<typeof isText | ((x: unknown) => boolean)>(
      isText,
    );
    match(value).when(perhaps, (x) => typeOf(x).is<string | number>(true));
    match(value).with(
      P.when(perhaps),
      (x) => typeOf(x).is<string | number>(true),
    );
  });
});
