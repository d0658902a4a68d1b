// The time of the plugin's `transform`, on files that hold little but sites.
import { canBuild } from "./_builds.ts";
import { compare } from "./_harness.ts";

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

if (canBuild) {
  const { transform } = await import("../plugin/mod.ts");
  const { parse } = await import("../plugin/_syntax/parse.ts");
  const built = (code: string) => (): number =>
    transform(code, "app.ts").sites.length;
  for (const count of [100, 1000]) {
    const code = sites(count);
    await compare(`transform, ${count} sites`, {
      "parsing into a tree": () => parse(code, "app.ts").body.length - 1,
      transform: built(code),
    });
  }
  for (
    const [name, make, size] of [["sites", sites, 100], [
      "nested chains",
      nested,
      20,
    ]] as const
  ) {
    await compare(`transform (${size} ${name})`, {
      "usual size": built(make(size)),
      "ten times": built(make(size * 10)),
    }, { sameResult: false });
  }
}
