// @ts-nocheck: these tests are about the run time, and use patterns freely.
// Prints sketches as source, in every way that a person may spell a pattern.
import { patternOf } from "../match/_sketches.ts";

/** A name of the library, or a call of one. */
class Use {
  constructor(name, args) {
    Object.assign(this, { name, args });
  }
}

const CONSTANTS = [
  "string",
  "number",
  "nullish",
  "int",
  "nonNullable",
  "object",
];
const caller = (name) => (...args) => new Use(name, args);
const RECORDER = {
  $: caller("$"),
  _: new Use("_"),
  P: new Proxy({}, {
    get: (_, key) =>
      CONSTANTS.includes(key) ? new Use(`P.${key}`) : caller(`P.${key}`),
  }),
};

function literal(value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  return Object.is(value, -0) ? "-0" : String(value);
}

/** Collects the declarations and the callbacks that its patterns refer to. */
export class Printer {
  declarations = [];
  callbacks = [];

  /** One part in `rarity` is not spelt in place. */
  constructor(random, rarity) {
    Object.assign(this, { random, rarity });
  }

  pattern(sketch, log) {
    return this.#part(patternOf(sketch, log, RECORDER));
  }

  /** An expression in place, or else a hole, a constant or a helper's result. */
  disguise(text) {
    const { random, declarations } = this, name = `d${declarations.length}`;
    if (random.below(this.rarity) > 0) return text;
    const kind = random.pick(["let", "let", "path", "const", "const", "call"]);
    if (kind === "call") return `effect(${declarations.push("")}, ${text})`;
    declarations.push(
      kind === "path"
        ? `let ${name} = { p: ${text} };`
        : `${kind} ${name} = ${text};`,
    );
    return kind === "path" ? `${name}.p` : name;
  }

  #part(value) {
    return this.disguise(this.#spell(value));
  }

  #spell(value) {
    const list = (parts) => parts.map((part) => this.#part(part)).join(", ");
    if (value instanceof Use) {
      // The engines may ask for a recursive pattern any number of times.
      if (value.name === "P.lazy") {
        const { rarity } = this;
        this.rarity = 1e9;
        const inner = this.#spell(value.args[0]());
        this.rarity = rarity;
        return `P.lazy(() => (${inner}))`;
      }
      return value.args ? `${value.name}(${list(value.args)})` : value.name;
    }
    if (value === Array) return "Array";
    if (typeof value === "function") {
      const args = value.length > 1 ? "(a, b)" : "(a)";
      return `${args} => callbacks[${this.callbacks.push(value) - 1}]${args}`;
    }
    if (Array.isArray(value)) return `[${list(value)}]`;
    if (value?.constructor !== Object) return literal(value);
    const properties = Reflect.ownKeys(value).map((key) =>
      typeof key === "symbol"
        ? `[Symbol.for("s")]: ${this.#part(value[key])}`
        : `${literal(key)}: ${this.#part(value[key])}`
    );
    return `{ ${properties.join(", ")} }`;
  }
}
