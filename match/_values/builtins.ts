// The one way to recognise a built-in, whichever realm made it.

/** The built-in classes that patterns, `equal` and walks know. */
interface Builtins {
  Map: Map<unknown, unknown>;
  Set: Set<unknown>;
  Date: Date;
  RegExp: RegExp;
}

/** Whether a value is an instance of the built-in class with this name. */
export function isBuiltin<Name extends keyof Builtins>(
  value: unknown,
  name: Name,
): value is Builtins[Name] {
  return value instanceof globalThis[name] ||
    Object.prototype.toString.call(value) === `[object ${name}]`;
}
