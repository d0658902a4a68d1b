// Real text that a benchmark can get without permission to read files.
import * as acorn from "acorn";
import * as valibot from "valibot";
import { Random } from "../../tests/_random.ts";

const sources = [acorn, acorn.Parser.prototype, valibot]
  .flatMap((owner) => Object.values(Object.getOwnPropertyDescriptors(owner)))
  .filter(({ value }) => typeof value === "function")
  .map(({ value }) => `${value}\n`);

/** A flat copy, as text from a file or a socket is. */
export function decoded(text: string): string {
  return new TextDecoder().decode(new TextEncoder().encode(text));
}

/** `length` characters of JavaScript: real functions, in a random order. */
export function sourceCode(length: number): string {
  const random = new Random(length);
  let text = "";
  while (text.length < length) text += random.pick(sources);
  return decoded(text.slice(0, length));
}

/** Lines of two to nine real words, with one of `separators` between each two. */
export function shortLines(count: number, separators: string[]): string[] {
  const random = new Random(count);
  const words = sources.join("").match(/\w+/g)!;
  return Array.from({ length: count }, () => {
    let line = random.pick(words);
    for (let more = random.below(8); more >= 0; more--) {
      line += random.pick(separators) + random.pick(words);
    }
    return decoded(line);
  });
}
