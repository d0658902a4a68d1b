// The time of the plugin's `transform` and `migrate`, on files that hold little but sites.
import { canBuild } from "../_builds.ts";
import { compare } from "../_harness.ts";

const IMPORT = 'import { $, match, P } from "@tenon/tenon";\n';

function sites(count: number): string {
  const functions = Array.from({ length: count }, (_, i) => `
/** Describes a request of kind ${i}. */
export function describe${i}(request: Request${i}, limit: number): string {
  const prefix = request.user.name.trim();
  return match(request)
    .with({ status: "idle${i}" }, () => "waiting")
    .with({ status: Status.Open, size: $("n", P.number) }, ({ n }) => n > limit, ({ n }) => \`\${prefix}: \${n}\`)
    .with({ status: "done" }, (done) => format(done.data))
    .exhaustive();
}`);
  return IMPORT + functions.join("\n");
}

function nested(depth: number): string {
  const opening = "match(v).with(0, () => f()).with([P.string, 1], () => ";
  return `${IMPORT}export const g = (v) => ${opening.repeat(depth)}v${
    ").orThrow()".repeat(depth)
  };`;
}

function keys(count: number): string {
  const each = (write: (i: number) => string): string =>
    Array.from({ length: count }, (_, i) => write(i)).join("\n");
  return `${IMPORT}const K = { ${each((i) => `k${i}: [${i}],`)} };
${each((i) => `match(v).with(K.k${i}, f).orThrow();`)}`;
}

function oldChains(count: number): string {
  const chains = Array.from({ length: count }, (_, i) => `
export const describe${i} = (request: Request) =>
  match(request)
    .with({ status: P.union("idle", "busy${i}") }, () => "waiting")
    .with({ size: P.select("n", P.number.gt(${i})) }, ({ n }) => n)
    .run();`);
  return `import { match, P } from "ts-pattern";${chains.join("")}`;
}

if (canBuild) {
  const { migrate, transform } = await import("../../plugin/mod.ts");
  const { parse } = await import("../../plugin/_shared/syntax/parse.ts");
  const built = (code: string) => (): number =>
    transform(code, "app.ts").sites.length;
  for (const count of [100, 1000]) {
    const code = sites(count);
    await compare(`transform, ${count} sites`, {
      "parsing into a tree": () => parse(code, "app.ts").body.length - 1,
      transform: built(code),
    });
  }
  const migrated = (code: string) => (): number =>
    migrate(code, "app.ts").code.length;
  for (
    const [title, run, make, size] of [
      ["transform (100 sites)", built, sites, 100],
      ["transform (20 nested chains)", built, nested, 20],
      ["transform (1000 keys of one constant)", built, keys, 1000],
      ["migrate (100 chains)", migrated, oldChains, 100],
    ] as const
  ) {
    await compare(title, {
      "usual size": run(make(size)),
      "ten times": run(make(size * 10)),
    }, { sameResult: false });
  }
}
