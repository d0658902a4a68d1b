// Which imports are of the library.
import { basename, dirname, isAbsolute, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const PACKAGE =
  /^((jsr|npm):\/?)?(@tenon\/tenon|@jsr\/tenon__tenon)(@[^/]+)?(\/match)?(\/mod\.[jt]s)?$/;

function pathOf(location: string): string {
  return location.startsWith("file:") ? fileURLToPath(location) : location;
}

/**
 * Makes the test for the specifiers of the library, as one file spells them. An
 * absolute path in `from` also stands for each relative one that leads there.
 */
export function libraryTest(
  filename: string,
  from: readonly string[],
): (specifier: string) => boolean {
  const leadsTo = (specifier: string, entry: string): boolean =>
    /^(\.|\/|file:)/.test(specifier) &&
    basename(specifier) === basename(entry) && isAbsolute(pathOf(entry)) &&
    resolve(dirname(pathOf(filename)), pathOf(specifier)) ===
      resolve(pathOf(entry));
  return (specifier) =>
    PACKAGE.test(specifier) ||
    from.some((entry) => entry === specifier || leadsTo(specifier, entry));
}

/** Whether some text may import the library. It needs no parser. */
export function mayImport(
  code: string,
  isLibrary: (specifier: string) => boolean,
): boolean {
  const imports = /\bfrom(?=(?:\s|\/\*[^*]*\*\/)*["']([^"'\n]+)["'])/g;
  for (const [, specifier] of code.matchAll(imports)) {
    if (isLibrary(specifier!)) return true;
  }
  return false;
}

/** The specifiers in `{ from }`. A message names the `action`, and the options by `name`. */
export function specifiersIn(
  action: string,
  options: unknown,
  name: string = "options",
): string[] {
  const refuse = (cause: string): never => {
    throw new TypeError(`Cannot ${action}: ${cause}`);
  };
  if (typeof options !== "object" || !options || Array.isArray(options)) {
    refuse(`${name} must be an object, received ${JSON.stringify(options)}`);
  }
  const { from = [], ...others } = options as { from?: string[] };
  for (const key in others) {
    refuse(`unknown option "${key}" in ${name}, the option is from`);
  }
  if (!Array.isArray(from) || from.some((entry) => typeof entry !== "string")) {
    const received = JSON.stringify(from);
    refuse(`from must be an array of specifiers, received ${received}`);
  }
  return [...from];
}
