// Finds the end of a token, a string or a comment, as `lexer.ts` does at run
// time.
import type { List } from "../../_types/inputs/basics.ts";

/** White space. */
export type Space = " " | "\n" | "\t" | "\r" | "\f" | "\v";

/** A character that ends a token. */
export type Delimiter = Space | "(" | ")" | "[" | "]" | '"' | ";" | "|";

/** `Text` as its first bare token, and the text after that. */
export type SplitToken<Text extends string, Token extends string = ""> =
  Text extends `${infer First}${infer Rest}`
    ? First extends Delimiter ? [Token, Text]
    : SplitToken<Rest, `${Token}${First}`>
    : [Token, ""];

/**
 * The text after a string whose opening quote has been read; `false` if it has
 * no end.
 */
export type AfterString<Text extends string> = Text extends
  `${infer Body}"${infer Rest}`
  ? Body extends `${string}\\${string}`
    ? Text extends `${string}\\${infer _Escaped}${infer More}`
      ? AfterString<More>
    : false
  : Rest
  : false;

/** The text after a character whose `#\` has been read. */
export type AfterCharacter<Text extends string> = Text extends
  `${infer First}${infer Rest}`
  ? First extends Delimiter ? Rest : SplitToken<Rest>[1]
  : false;

/** The text after the end of the current line. */
export type AfterLine<Text extends string> = Text extends
  `${infer Line}\n${infer Rest}`
  ? Line extends `${string}\r${infer More}` ? `${More}\n${Rest}` : Rest
  : Text extends `${string}\r${infer Rest}` ? Rest
  : "";

/** The text after a comment whose `#|` has been read, inside the `Outer` ones. */
export type AfterBlockComment<Text extends string, Outer extends List = []> =
  Text extends `|#${infer Rest}`
    ? Outer extends [unknown, ...infer Others] ? AfterBlockComment<Rest, Others>
    : Rest
    : Text extends `#|${infer Rest}` ? AfterBlockComment<Rest, [...Outer, 0]>
    : Text extends `${infer _First}${infer Rest}`
      ? AfterBlockComment<Rest, Outer>
    : false;
