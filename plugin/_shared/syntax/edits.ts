// Edits of a file. An edit may reuse parts of the file, with the edits in them.
import MagicString from "magic-string";
import type { Span } from "./ast.ts";
import { countWhile } from "./positions.ts";

/** New text that the source map attributes to a span of the file. */
export class Mapped implements Span {
  readonly start: number;
  readonly end: number;
  readonly text: string;

  constructor({ start, end }: Span, text: string) {
    this.start = start;
    this.end = end;
    this.text = text;
  }
}

/**
 * New code. A span, such as a syntax node, stands for that part of the file
 * with its own edits applied: `["f(", argument, ")"]`.
 */
export type Code = string | Span | readonly Code[];

/** Some pieces of code with a separator between them. */
export function joined(pieces: readonly Code[], separator: string): Code {
  return pieces.flatMap((piece, i) => i > 0 ? [separator, piece] : [piece]);
}

interface Edit extends Span {
  readonly code: Code;
}

/** The edits of one file. Each part of the file may be used once at most. */
export class Edits {
  readonly #source: string;
  readonly #edits: Edit[] = [];

  constructor(source: string) {
    this.#source = source;
  }

  /**
   * Replaces a span; an empty span is an insertion. Two edits must not overlap,
   * unless one lies in a span that the other's code reuses.
   */
  replace({ start, end }: Span, code: Code): void {
    this.#edits.push({ start, end, code });
  }

  /** The edited text, which can also give its source map. */
  apply(): MagicString {
    const { length } = this.#source;
    const pieces = this.#flatten();
    // Each kept span moves behind an extra last character, which is removed.
    const text = new MagicString(`${this.#source} `);
    const spans = pieces.filter((piece) => typeof piece !== "string");
    let kept = 0;
    for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
      if (start > kept) text.remove(kept, start);
      // Splitting in the order of the source spares a search for each span.
      text.appendLeft(kept = end, "");
    }
    text.remove(kept, length + 1);
    let before = "";
    for (const piece of pieces) {
      if (typeof piece === "string") {
        before += piece;
        continue;
      }
      const { start, end } = piece;
      if (piece instanceof Mapped) text.update(start, end, piece.text);
      text.prependRight(start, before);
      text.move(start, end, length + 1);
      before = "";
    }
    return text.append(before);
  }

  /** The output in order: new text, and spans that hold no further edit. */
  #flatten(): (string | Span)[] {
    // Edits are found by their start: insertions first, then the widest.
    const isEmpty = ({ start, end }: Span): number => Number(start === end);
    const edits = this.#edits.sort((a, b) =>
      a.start - b.start || isEmpty(b) - isEmpty(a) || b.end - a.end
    );
    const applied = new Set<Edit>(), output: (string | Span)[] = [];
    // Edits nest as deeply as the user's code, so the walk has its own stack.
    const pending: Code[] = [{ start: 0, end: this.#source.length }];
    for (let code; (code = pending.pop()) !== undefined;) {
      if (typeof code === "string" || code instanceof Mapped) output.push(code);
      else if (!("start" in code)) {
        for (let i = code.length; i-- > 0;) pending.push(code[i]!);
      } else {
        const { start, end } = code;
        let at = countWhile(edits, (edit) => edit.start < start), edit;
        while (
          (edit = edits[at]) && edit.start <= end &&
          (applied.has(edit) || (edit.start === start && edit.end > end))
        ) at++;
        if (edit && edit.end > end) edit = undefined;
        const stop = edit?.start ?? end;
        if (stop > start) output.push({ start, end: stop });
        if (!edit) continue;
        applied.add(edit);
        pending.push({ start: edit.end, end }, edit.code);
      }
    }
    return output;
  }
}
