// A space is a set of values, in the few forms that the analysis understands.
// A pattern with any other part has two spaces: the values that surely match it,
// and those that may. A clause is unreachable if the sure spaces of the clauses
// before it cover its possible space.
import { type Core, isElastic, isNode, partsOf } from "@tenon/tenon/compiler";
import {
  isShape,
  isUnknownPattern,
  mayBeAbsent,
  type Reading,
} from "../reader.ts";

/** The arrays of `before`, then any number of `run` if there is one, then `after`. */
export interface ArraySpace {
  readonly form: "array";
  readonly before: readonly Space[];
  readonly run: Space | undefined;
  readonly after: readonly Space[];
}

export type Space =
  | { readonly form: "any" }
  | { readonly form: "or"; readonly branches: readonly Space[] }
  /** A type with endlessly many values, such as `"string"`. */
  | { readonly form: "type"; readonly type: string }
  | { readonly form: "literal"; readonly value: unknown }
  /** A member of an enum, which is known to equal only itself. */
  | { readonly form: "member"; readonly id: string }
  /** The objects that have all these keys. */
  | { readonly form: "object"; readonly fields: ReadonlyMap<string, Space> }
  | ArraySpace;

export const ANY: Space = { form: "any" };
export const ANY_ARRAY: Space = {
  form: "array",
  before: [],
  run: ANY,
  after: [],
};
const NONE = union([]);

/** A run with a higher `min` is unknown, as each required element is a column. */
const MAX_REQUIRED = 100;

export function union(branches: readonly Space[]): Space {
  return { form: "or", branches };
}

function literal(value: unknown): Space {
  return { form: "literal", value };
}

/** For some `P.or`s of a pattern, the branches to keep. */
export type Choices = ReadonlyMap<unknown, readonly unknown[]>;

/** Whether a pattern may bind a variable twice, and so compare the two values. */
function mayRepeatVariable({ pattern, operands }: Reading): boolean {
  const names = new Set<unknown>();
  const parts = [pattern];
  for (const part of parts) {
    if (isUnknownPattern(operands.get(part))) return true;
    if (isNode(part) && part.kind === "lazy") return true;
    if (isNode(part) && (part.kind === "bind" || part.kind === "ref")) {
      if (names.has(part.operand)) return true;
      names.add(part.operand);
    }
    for (const inner of partsOf(part)) parts.push(inner);
  }
  return false;
}

/** Turns the parts of one pattern into their sure or their possible spaces. */
class Translation {
  readonly #reading: Reading;
  readonly #choices: Choices;
  /** The space of a part that is not understood. */
  readonly #unknown: Space;

  constructor(reading: Reading, choices: Choices, unknown: Space) {
    this.#reading = reading;
    this.#choices = choices;
    this.#unknown = unknown;
  }

  of(pattern: unknown): Space {
    if (Object(pattern) !== pattern) return literal(pattern);
    if (isNode(pattern)) return this.#node(pattern);
    if (Array.isArray(pattern)) return this.#array(pattern);
    if (isShape(pattern)) return this.#object(pattern);
    const id = this.#reading.members.get(pattern);
    return id ? { form: "member", id } : this.#unknown;
  }

  #node(node: Core): Space {
    switch (node.kind) {
      case "any":
        return ANY;
      case "bind":
        return this.of(node.pattern);
      case "or": {
        const branches = this.#choices.get(node) ?? node.operand;
        return union(branches.map((branch) => this.of(branch)));
      }
      case "type": {
        const type = node.operand;
        if (type === "boolean") return union([true, false].map(literal));
        if (type === "nullish") return union([null, undefined].map(literal));
        const isPrimitive = typeof type === "string" &&
          /^(string|number|bigint|symbol)$/.test(type);
        return isPrimitive ? { form: "type", type } : this.#unknown;
      }
      default:
        return this.#unknown;
    }
  }

  #object(shape: Record<string, unknown>): Space {
    const fields = new Map<string, Space>();
    for (const [key, part] of Object.entries(shape)) {
      if (!mayBeAbsent(part, this.#reading)) fields.set(key, this.of(part));
      else if (this.#unknown === NONE) return NONE;
    }
    return { form: "object", fields };
  }

  #array(items: readonly unknown[]): Space {
    const spacesOf = (parts: readonly unknown[]): Space[] =>
      parts.map((part) => this.of(part));
    const at = items.findIndex(isElastic);
    if (at < 0) {
      const before = spacesOf(items);
      return { form: "array", before, run: undefined, after: [] };
    }
    const isOnly = at === items.findLastIndex(isElastic);
    const plain = isOnly && this.#plainRun(items[at] as Core);
    if (!plain) return this.#unknown === NONE ? NONE : ANY_ARRAY;
    const { run, min } = plain;
    const before = [...spacesOf(items.slice(0, at)), ...Array(min).fill(run)];
    return { form: "array", before, run, after: spacesOf(items.slice(at + 1)) };
  }

  /** A run is plain if it has no `max`, or is a `P.rest` that takes anything. */
  #plainRun(item: Core): { run: Space; min: number } | undefined {
    if (item.kind === "rest") {
      return this.of(item.pattern) === ANY ? { run: ANY, min: 0 } : undefined;
    }
    if (item.kind !== "many") return undefined;
    const { min, max } = item.operand;
    if (max < Infinity || min > MAX_REQUIRED) return undefined;
    return { run: this.of(item.pattern), min };
  }
}

/** The values that a pattern is sure to match. */
export function sureSpace(
  reading: Reading,
  choices: Choices = new Map(),
): Space {
  if (mayRepeatVariable(reading)) return NONE;
  return new Translation(reading, choices, NONE).of(reading.pattern);
}

/** The values that a pattern may match. */
export function possibleSpace(
  reading: Reading,
  choices: Choices = new Map(),
): Space {
  return new Translation(reading, choices, ANY).of(reading.pattern);
}
