// The programs whose bundles are weighed. Each exports a function that gives "a" for `TICKET`.

/** The argument of every program, as code. */
export const TICKET = '{ kind: "bug", tags: ["a"], setting: "key=a" }';

const TAGS = `export default (ticket) => match(ticket)
  .with({ kind: "bug" }, () => "a")
  .with({ kind: "task" }, () => "b")
  .exhaustive();`;
const EVERYDAY = `export default (ticket) => match(ticket)
  .with({ kind: P.or("bug", "task"), tags: [$("tag")] }, ({ tag }) => tag)
  .with({ kind: "epic", parts: P.optional(P.array(_)) }, () => "b")
  .exhaustive();`;

/** Adds an import, from the root, of just the names that some code uses. */
function withImport(code: string): string {
  const names = ["$", "_", "match", "matcher", "matches", "P", "split"]
    .filter((name) => code.split(/[^\w$]+/).includes(name));
  return `import { ${names.join(", ")} } from "@tenon/tenon";\n${code}`;
}

/** The plugin builds the programs whose names start with `built`. */
const PROGRAMS: Readonly<Record<string, string>> = {
  "tags": withImport(TAGS),
  "matches": withImport(`const isBug = matches({ kind: "bug" });
    export default (ticket) => isBug(ticket) ? "a" : "b";`),
  "constructors": withImport(EVERYDAY),
  "constructors_by_entry": `import { $, _, match } from "@tenon/tenon";
    import * as P from "@tenon/tenon/match/patterns";\n${EVERYDAY}`,
  "built_whole": withImport(TAGS),
  "built_constructors": withImport(EVERYDAY),
  "built_enum": withImport(`import { Kind } from "./kinds.js";
    export default (ticket) => match(ticket.kind)
      .with(Kind.Bug, () => "a")
      .with(Kind.Task, () => "b")
      .exhaustive();`),
  "built_spread": withImport(`import { OTHERS } from "./kinds.js";
    export default (ticket) => match(ticket.kind)
      .with("bug", () => "a")
      .with("task", () => "b")
      .with(P.or(...OTHERS), () => "c")
      .exhaustive();`),
  "matcher": withImport(TAGS.replace("(ticket) => match(ticket)", "matcher()")),
  "split": withImport(
    'export default (ticket) => split(ticket.setting, "=", { limit: 2 })[1];',
  ),
};

export const NAMES: readonly string[] = Object.keys(PROGRAMS);

/** All the programs and what they import, by the names of their files. */
export const FILES: Readonly<Record<string, string>> = {
  // It shows what a host weighs with no Tenon.
  "empty.js": "export default (ticket) => ticket.tags[0];",
  "kinds.js": `export const Kind = { Bug: "bug", Task: "task" };
    export const OTHERS = ["epic", "story"];`,
  ...Object.fromEntries(
    NAMES.map((name) => [`${name}.js`, PROGRAMS[name]!]),
  ),
};
