// What the printing of one site needs at every point: its names and its reads.
import {
  FREE,
  isIdentifier,
  type Key,
  keyText,
  orUndefined,
  type Place,
} from "@tenon/tenon/compiler";
import { isInline } from "../../_shared/reading/sites.ts";
import type { Syntax } from "../../_shared/syntax/ast.ts";
import { type Code, joined } from "../../_shared/syntax/edits.ts";
import type { Frame } from "../frames.ts";
import type { Output } from "../output.ts";
import type { Callee } from "../planning/callees.ts";
import { isLong } from "../planning/groups.ts";
import type { SitePlan } from "../planning/site.ts";
import { type Helper, spell } from "./constants.ts";
import { Reads } from "./reads.ts";
import { assign, call } from "./syntax.ts";

/** Where a site's code will stand. */
export interface Setting {
  readonly file: Output;
  readonly frame: Frame;
  /** What the names of the site's temporaries start with. */
  readonly prefix: string;
  /** The indentation of the line on which the site starts. */
  readonly indent: string;
  /** Whether React Compiler may get the code. */
  readonly isInComponent: boolean;
  /** Tells that an arrow's body now stands in the site. */
  readonly onInline: (arrow: Syntax) => void;
}

/** The state of printing one site. */
export class Printer {
  readonly plan: SitePlan;
  readonly file: Output;
  readonly setting: Setting;
  readonly reads: Reads;
  /** The variable of each operand by its stand-in, and of each evaluated callee. */
  readonly variables: Map<unknown, string> = new Map();
  /** The callees whose bodies are blocks, and are inlined as statements. */
  readonly blocks: Set<Callee> = new Set();
  /**
   * For a site that gives a function, the statements that run once before the
   * function is made.
   */
  readonly setup: Code[] = [];
  /**
   * Whether the smallest tests are written out in place of their helpers. A JIT
   * inlines no call in a branch that is seldom taken, and a long site has many.
   */
  readonly spellsOutTests: boolean;
  /** The variables that hold the chains of the clauses which are left to the library. */
  readonly chains: string[] = [];
  /** Whether a `matcher` reads its extra arguments. */
  readsExtras: boolean = false;

  constructor(plan: SitePlan, setting: Setting) {
    this.plan = plan;
    this.file = setting.file;
    this.setting = setting;
    this.spellsOutTests = !setting.isInComponent && isLong(plan.clauses, false);
    this.reads = new Reads(
      (index) => this.temporary(index === 0 ? "v" : `t${index}`),
      (place) => this.expressionOf(place),
    );
  }

  /** Declares a temporary of the site, and gives its name. */
  temporary(suffix: string): string {
    const { frame, prefix } = this.setting;
    frame.add(prefix + suffix);
    return prefix + suffix;
  }

  /**
   * Prepares the user's code to be the first operand of a test. At that
   * position, React Compiler 1.0 refuses two conditionals or `?.` side by side,
   * unless they are inside a comma expression.
   */
  leading(code: Code): Code {
    return this.setting.isInComponent ? ["(0, ", code, ")"] : code;
  }

  /** The name of a helper of the library. */
  helper(name: Helper): string {
    return this.file.imported(name, this.plan.site.from);
  }

  /** The condition that a handler's result is not `NEXT`, and the variable that holds it. */
  isResult(result: Code): [condition: Code, name: string] {
    const name = this.temporary("r"), saved = assign(name, result);
    if (!this.spellsOutTests) {
      return [call(this.helper("isResult"), saved), name];
    }
    const isOther = `${name} !== ${this.helper("NEXT")}`;
    return [["(typeof (", saved, `) !== "symbol" || ${isOther})`], name];
  }

  /** An expression for a place, or for a key. */
  read(place: Key): Code {
    if (typeof place !== "object") return this.constant(place);
    if (place.kind === "constant") return this.constant(place.value);
    return this.reads.read(place);
  }

  /** An expression for the value of the site. */
  value(): Code {
    return this.read(this.plan.root);
  }

  /** The rest parameter of a `matcher`. */
  extras(): string {
    this.readsExtras = true;
    return `${this.setting.prefix}e`;
  }

  /** Evaluates an expression in the setup, and gives the constant that holds it. */
  once(expression: Code): string {
    const name = this.file.fresh();
    this.setup.push(["const ", name, " = ", expression, ";"]);
    return name;
  }

  /** An expression for a literal, an operand, or a value that is built of such. */
  constant(value: unknown): string {
    const { text, hasOperand } = this.spell(value);
    const isCheap = typeof value !== "object" || value === null ||
      this.variables.has(value) || value instanceof RegExp;
    if (isCheap) return text;
    if (!hasOperand) return this.file.cached(text);
    return isInline(this.plan.site.starter) ? text : this.once(text);
  }

  /** An expression that makes a value anew, and whether it reads an operand. */
  spell(value: unknown): { text: string; hasOperand: boolean } {
    let hasOperand = false;
    const text = spell(value, {
      helper: (name) => this.helper(name),
      global: (name) => this.file.source.global(name),
      operand: (part) => {
        hasOperand ||= this.variables.has(part);
        return this.variables.get(part);
      },
      keepsTests: !isInline(this.plan.site.starter),
    });
    return { text, hasOperand };
  }

  /** The access of an object's property or element. */
  member(object: Code, key: Key): Code {
    return isIdentifier(key)
      ? [object, `.${key}`]
      : [object, "[", this.read(key), "]"];
  }

  /** The code that computes a place anew. Places that need a loop never get here. */
  expressionOf(place: Place): Code {
    switch (place.kind) {
      case "parameter":
        return place.name;
      case "constant":
        return this.constant(place.value);
      case "member": {
        // Without parentheses, `void 0.x` would not parse.
        const holder = this.read(place.holder);
        const isConstant = place.holder.kind === "constant";
        return this.member(isConstant ? ["(", holder, ")"] : holder, place.key);
      }
      case "image":
        return call(this.constant(place.of), this.read(place.holder));
      case "reference": {
        const args = [this.read(place.holder), this.read(place.key)];
        return call(this.helper("reference"), ...args);
      }
      case "sum": {
        const sign = place.delta < 0 ? "-" : "+";
        return [
          "(",
          this.read(place.base),
          ` ${sign} ${Math.abs(place.delta)})`,
        ];
      }
      case "orUndefined": {
        const isFree = [this.read(place.of), " === ", this.constant(FREE)];
        return ["(", isFree, " ? void 0 : ", this.read(place.of), ")"];
      }
      case "list":
        return ["[", joined(place.items.map((i) => this.read(i)), ", "), "]"];
      case "bindings":
        return this.#bindings(place);
      case "arguments":
      case "slot":
      case "column":
        throw new Error(`Cannot build site: a ${place.kind} is out of reach`);
    }
  }

  #bindings({ variables, partial }: Place & { kind: "bindings" }): Code {
    const properties = Array.from(variables, ([name, variable]) => [
      `${keyText(name as string)}: `,
      this.read(partial ? variable.place : orUndefined(variable)),
    ]);
    const object = ["({ ", joined(properties, ", "), " })"];
    const mayHoldFree = partial &&
      [...variables.values()].some(({ maybeFree }) => maybeFree);
    return mayHoldFree ? call(this.helper("withoutFree"), object) : object;
  }
}
