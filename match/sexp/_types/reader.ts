// Reads Scheme text in the checker, as `_text/reader.ts` does at run time. Each
// step gives `[datum, rest of the text]`, or `false` if it cannot follow the
// text.
import type { List } from "../../_types/inputs/basics.ts";
import type { AtomOf, BarredAtom } from "./atoms.ts";
import type { Dot, Literal, Unclear, VectorOf } from "./datum.ts";
import type { IsReadable, MaxNesting } from "./limits.ts";
import type * as Skip from "./skipping.ts";

/** The one datum of `Source`, or `Unclear`. */
export type DatumOf<Source> = IsReadable<Source> extends true
  ? ReadItems<Source & string, []> extends [[infer Only], End] ? Only : Unclear
  : Unclear;

/** What reading gives in place of a datum at a closing bracket. */
export type Close = 2;

/** What reading gives in place of the rest of the text, once none is left. */
export type End = 3;

/** The symbol that each prefix abbreviates. */
export interface Prefixes {
  "'": "quote";
  "`": "quasiquote";
  ",": "unquote";
  ",@": "unquote-splicing";
}

/** Reads the next datum. `Depth` has an element for each list around it. */
export type Read<Text, Depth extends List> = Text extends
  `${infer First}${infer Rest}`
  ? First extends Skip.Space | "\ufeff" ? Read<Rest, Depth>
  : First extends "(" | "[" ? ReadList<Rest, Depth>
  : First extends ")" | "]" ? [Close, Rest]
  : Text extends `,@${infer More}` ? ReadPrefixed<",@", More, Depth>
  : First extends "'" | "`" | "," ? ReadPrefixed<First, Rest, Depth>
  : First extends '"' ? [Literal, Skip.AfterString<Rest>]
  : First extends ";" ? Read<Skip.AfterLine<Rest>, Depth>
  : First extends "|" ? ReadBarred<Rest>
  : First extends "#"
    ? Rest extends `|${infer Body}` ? Read<Skip.AfterBlockComment<Body>, Depth>
    : Rest extends `;${infer Body}` ? Read<AfterDatum<Body, Depth>, Depth>
    : ReadHash<Rest, Depth>
  : Skip.SplitToken<Rest, First> extends
    [infer Token extends string, infer More]
    ? [Token extends "." ? Dot : AtomOf<Token>, More]
  : false
  : Text extends "" ? [Close, End]
  : false;

/** Reads a datum that is one level deeper, unless that is too deep. */
export type ReadInner<Text, Depth extends List> = Depth["length"] extends
  MaxNesting ? false
  : Read<Text, [...Depth, 0]>;

/** The text after the next datum, which `#;` comments out. */
export type AfterDatum<Text, Depth extends List> =
  ReadInner<Text, Depth> extends [unknown, infer Rest] ? Rest
    : false;

/** Reads data up to a closing bracket, or up to the end of the text. */
export type ReadItems<Text, Depth extends List, Items extends List = []> =
  ReadInner<Text, Depth> extends [infer Item, infer Rest]
    ? Item extends Close ? [Items, Rest]
    : ReadItems<Rest, Depth, [...Items, Item]>
    : false;

/** Reads a list whose opening bracket has been read. */
export type ReadList<Text, Depth extends List> = ReadItems<Text, Depth> extends
  [infer Items extends List, infer Rest extends string]
  ? [Dot extends Items[number] ? JoinTail<Items> : Items, Rest]
  : false;

/** Reads `(a . (b c))` as `(a b c)`, and `(. a)` as `a`. */
export type JoinTail<Items> = Items extends [...infer Front, Dot, infer Tail]
  ? Front extends [] ? Tail : Tail extends List ? [...Front, ...Tail] : Items
  : Unclear;

/** Reads the datum after a prefix such as `'`, as a list of two. */
export type ReadPrefixed<
  Prefix extends keyof Prefixes,
  Text,
  Depth extends List,
> = ReadInner<Text, Depth> extends [infer Datum, infer Rest]
  ? [[Prefixes[Prefix], Datum], Rest]
  : false;

/** Reads a symbol whose opening bar has been read, unless it has an escape. */
export type ReadBarred<Text> = Text extends `${infer Name}|${infer Rest}`
  ? Name extends `${string}${"\\" | "\r"}${string}` ? false
  : [BarredAtom<Name>, Rest]
  : false;

/** Reads what follows a `#`. Directives, prefixes and `#{names}#` are not followed. */
export type ReadHash<Text extends string, Depth extends List> = Text extends
  `${infer First}${infer Rest}`
  ? First extends "\\" ? [Literal, Skip.AfterCharacter<Rest>]
  : First extends "("
    ? ReadItems<Rest, Depth> extends [infer Items extends List, infer More]
      ? [VectorOf<Items>, More]
    : false
  : Text extends `:${"|" | "#{"}${string}` ? false
  : Text extends `${"u8" | "vu8"}(${string}`
    ? [Literal, AfterDatum<Skip.SplitToken<Text>[1], Depth>]
  : Lowercase<First> extends
    ":" | "t" | "f" | "n" | "b" | "o" | "d" | "x" | "e" | "i"
    ? [Literal, Skip.SplitToken<Text>[1]]
  : false
  : false;
