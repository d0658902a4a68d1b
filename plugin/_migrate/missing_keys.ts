// `isMatching` may test for a key that the value's type lacks, which Tenon's types refuse.
import { propertiesOf } from "../_shared/reading/constants.ts";
import { initialOf } from "../_shared/reading/source.ts";
import { nameOf, parentOf, type Syntax } from "../_shared/syntax/ast.ts";
import type { Binding } from "../_shared/syntax/scopes.ts";
import type { File } from "./file.ts";
import { annotationOf, memoized, stringIn } from "./nodes.ts";
import type { Reading } from "./patterns.ts";
import { originOf } from "./values.ts";

const ERROR = /^(Type|Range|Syntax|Reference|URI|Eval)?Error$/;

const ERROR_KEYS = new Set(["name", "message", "stack", "cause"]);

const tableOf = memoized(propertiesOf);

/** Among the uses of a type's name, the body of the one declaration, if it extends nothing. */
const bodyAmong = memoized((names: readonly Syntax[]): Syntax | undefined => {
  const [only, other] = names.map(parentOf).filter((node, i) =>
    "id" in node && node.id === names[i]
  );
  if (other) return undefined;
  if (only?.type === "TSTypeAliasDeclaration") return only.typeAnnotation;
  const isWhole = only?.type === "TSInterfaceDeclaration" &&
    only.extends.length === 0;
  return isWhole ? only.body : undefined;
});

/** The keys of a type that lists them all. */
const listedIn = memoized((type: Syntax): Set<unknown> | undefined => {
  if (type.type !== "TSTypeLiteral" && type.type !== "TSInterfaceBody") return;
  const keys = ("members" in type ? type.members : type.body)
    .map((one) => "key" in one && !one.computed && nameOf(one.key));
  return keys.length > 0 && keys.every(Boolean) ? new Set(keys) : undefined;
});

/** The classes that a variable is tested for with `instanceof`, and the keys with `in`. */
const testsOf = memoized(({ references }: Binding) => {
  const classes = new Set<string | undefined>(), keys = new Set<unknown>();
  for (const use of references.map(parentOf)) {
    if (use.type !== "BinaryExpression") continue;
    if (use.operator === "instanceof") classes.add(nameOf(use.right));
    if (use.operator === "in") keys.add(stringIn(use.left));
  }
  return { classes: [...classes], keys };
});

/** The keys of a variable's type, if the file shows them all. */
function keysOf(file: File, binding: Binding): Set<unknown> | undefined {
  let type = annotationOf(binding);
  if (type?.type === "TSUnionType") {
    const [only, other] = type.types
      .filter(({ type }) =>
        type !== "TSNullKeyword" && type !== "TSUndefinedKeyword"
      );
    type = other ? type : only;
  }
  if (type?.type === "TSTypeLiteral") return listedIn(type);
  const initial = initialOf(binding), { classes } = testsOf(binding);
  const name = type?.type === "TSTypeReference"
    ? nameOf(type.typeName)
    : initial?.type === "NewExpression"
    ? nameOf(initial.callee)
    : classes[0];
  if (!name || classes.some((other) => other !== name)) return undefined;
  if (ERROR.test(name)) return ERROR_KEYS;
  const body = bodyAmong(file.survey.identifiers.get(name) ?? []);
  return body && listedIn(body);
}

/**
 * Warns of a key in `pattern` that the type of `value` lacks. The command does not
 * write the test with `in` itself, because `in` throws if the value is a primitive.
 */
export function warnOfMissingKey(
  { file, move }: Reading,
  pattern: Syntax,
  value: Syntax,
): void {
  const binding = file.source.scopes.bindings.get(value);
  const keys = file.isTypeScript && binding && keysOf(file, binding);
  if (!keys) return;
  const name = file.textOf(value);
  for (const key of tableOf(originOf(file, pattern).node).keys()) {
    if (keys.has(key) || testsOf(binding).keys.has(key)) continue;
    const reason = `The type of ${name} has no key ${key}, so this does not ` +
      `compile with Tenon. Write ${
        JSON.stringify(key)
      } in ${name} && before it.`;
    move.warnings.push({ node: move.node, reason });
  }
}
