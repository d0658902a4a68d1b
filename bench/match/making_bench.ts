// Building an 8-clause matcher. Its tags are new each time, so that no cache
// answers, and its first call counts, so that neither can put its work off.
import { match as ark } from "arktype";
import { matcher } from "../../mod.ts";
import { compare } from "../_harness.ts";

let built = 0;
const newTags = (): string[] =>
  Array.from({ length: 8 }, () => `tag${built++}`);

await compare("build 8 clauses", {
  "Tenon's build": () => {
    const tags = newTags();
    let chain = matcher<{ kind: string }>().returns<number>();
    for (const [i, kind] of tags.entries()) {
      chain = chain.with({ kind }, () => i);
    }
    return chain.orThrow()({ kind: tags[5]! });
  },
  "ArkType's build": () => {
    const tags = newTags();
    const cases = Object.fromEntries(
      tags.map((tag, i) => [`'${tag}'`, () => i]),
    );
    const built = ark.at("kind").match(
      { ...cases, default: "assert" } as never,
    );
    return (built as (shape: unknown) => number)({ kind: tags[5] });
  },
});
