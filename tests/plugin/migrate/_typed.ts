// A typed program that uses ts-pattern. It must still compile once it is migrated.
import { isMatching, match, NonExhaustiveError, P } from "ts-pattern";

type Shape =
  | { kind: "circle"; radius: number; tags: string[] }
  | { kind: "label"; text: string; size?: number }
  | { kind: "path"; points: [number, ...number[]] };

type Key = "a" | "b";
const keys = { has: (text: unknown): text is Key => text === "a" };
// The command cannot see how many arguments these take, so it wraps them.
const [isKey] = [keys.has] as const, hidden = { ...keys, ...{} };
const isText = (value: string | number): value is string => value !== +value;
const isOver = (value: number, bound = 1): boolean => value > bound;
function isOneOf<T extends string>(...all: T[]) {
  return (text: string): text is T => all.includes(text as T);
}

export const area = (shape: Shape): number =>
  match<Shape, number>(shape)
    .with({ kind: "circle", radius: P.select() }, (s) => s.radius < 0, (r) => r)
    .with({ kind: "circle", radius: P.number.between(0, 1).select() }, (r) => r)
    .with({ tags: ["a", ...P.array().select("t")] }, ({ t }) => t.length)
    .with({ tags: [...P.array(P.string).select(), "z"] }, (t) => t.length)
    .with({ text: P.string.minLength(1).includes("a") }, (s) => s.text.length)
    .with({ text: P.string.regex(/a/).select("t") }, ({ t }) => t.length)
    .with({ size: P.number.optional().select() }, (size) => size ?? 0)
    .with({ points: [P.when(isOver), P._] }, ({ points }) => points[1])
    .with({ kind: P.union("circle", "label") }, () => 0)
    .narrow()
    .with({ points: P.select("p", P.array(P.number)) }, ({ p }) => p.length)
    .exhaustive();

export const key = (text: string | undefined): Key | undefined =>
  match(text).with(P.when(keys.has), (key) => key).otherwise(() => undefined);

export const always = (key: Key): Key =>
  match(key).with(P.when(keys.has), (key) => key).exhaustive();

export const wrapped = (pair: [string, string]): Key[] =>
  match(pair).with([P.when(isKey), P.when(hidden.has)], (pair) => pair)
    .otherwise(() => []);

export const covered = (key: Key): Key =>
  match({ key }).with({ key: P.when(isKey) }, ({ key }) => key).exhaustive();

export const lone = (key: Key): Key =>
  match(key).with(P.when(hidden.has), (key) => key).exhaustive();

export const codeOf = (error: Error): string =>
  "code" in error && isMatching({ code: P.string }, error) ? error.code : "";

export const narrowed = (text: string): Key | undefined =>
  match(text).with(P.when(isOneOf("a", "b")), (key) => key)
    .otherwise(() => undefined);

export const size = (value: string | number): number =>
  match(value).with(P._, isText, (text) => text.length).otherwise((n) => n);

export const length = (value: string | number): number =>
  match(value).when(isText, (text) => text.length).with(P.number, (n) => n)
    .exhaustive();

export const second = (pair: [string, number | undefined]): number =>
  match(pair).with([P._, P.optional(P.number)], ([, n]) => n ?? 0).run();

export const sign = (n: number): string =>
  match(n).returnType<string>().with(0, () => "+")
    .with(P.number.finite(), (n) => n.toFixed()).otherwise(() => "");

export const isRecord = (value: unknown): number =>
  match(value).with(P.record(P.number), (table) => table.a ?? 0)
    .with(P.set(), (set) => set.size).with(P.map(), (map) => map.size)
    .with(P.shape({ n: P.number }).select(), ({ n }) => n).otherwise(() => 0);

const user = { name: P.string, age: P.number.optional() } as const;
const circle: P.Pattern<Shape> = { kind: "circle" };

const keyed = { text: P.when(keys.has) };

export const keyIn = (shape: Shape): Key =>
  match(shape).with(keyed, ({ text }) => text).otherwise(() => "a");

export const users = (values: unknown[]): P.infer<typeof user>[] =>
  values.filter(isMatching(user));

export const isCircle = (shape: Shape): boolean =>
  match(shape).with(circle, () => true).otherwise(() => false);

export const missed = (error: unknown): unknown =>
  error instanceof NonExhaustiveError ? error.input : undefined;

export const byBuiltInGuard = (v: string[] | number): string =>
  match(v).with(P._, Array.isArray, (list) => list.join())
    .otherwise((n) => n.toFixed());
