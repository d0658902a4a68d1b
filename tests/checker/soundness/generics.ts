// Random chains in generic functions. Parts of an input's type become type
// parameters. Each function is called with several type arguments, and what it
// returns must be able to hold what the engine gives for those arguments.
import type { Random } from "../../_random.ts";
import { isMatch, match, P } from "../../../match/mod.ts";
import {
  type Input,
  type Member,
  samplesOf,
  smallInput,
  textOf,
  typeText,
} from "./inputs.ts";
import { PatternWriter } from "./patterns.ts";

const MOST_CLAUSES = 5;

/** A type parameter, which stands for some members of a union. */
interface Parameter {
  readonly members: Input;
  readonly isConstrained: boolean;
}

/** The type parameters of one function, by the union that each is a member of. */
type Parameters = Map<Input, Parameter>;

/** `input` with each union in it replaced, from the inside outwards. */
function mapped(
  input: Input,
  replace: (old: Input, inner: Input) => Input,
): Input {
  return replace(
    input,
    input.map((member): Member => {
      if (member.is === "unit") return member;
      if (member.is === "array") {
        return { ...member, element: mapped(member.element, replace) };
      }
      const places = member.places
        .map((place) => ({ ...place, type: mapped(place.type, replace) }));
      return { ...member, places };
    }),
  );
}

/** Chooses the unions that get a type parameter. No parameter stands inside another. */
function choose(random: Random, input: Input, chosen: Parameters): void {
  const hidden = random.below(3) === 0
    ? input.slice(random.below(input.length))
    : [];
  if (hidden.length > 0) {
    chosen.set(input, { members: hidden, isConstrained: random.below(4) > 0 });
  }
  for (const member of input.filter((member) => !hidden.includes(member))) {
    if (member.is === "array") choose(random, member.element, chosen);
    else if (member.is !== "unit") {
      for (const { type } of member.places) choose(random, type, chosen);
    }
  }
}

/** `input`, with the given type argument in place of each parameter. */
function applied(input: Input, parameters: Parameters, args: Input[]): Input {
  const unions = [...parameters.keys()];
  return mapped(input, (old, inner) => {
    const parameter = parameters.get(old);
    if (!parameter) return inner;
    const kept = inner.slice(0, -parameter.members.length);
    return [...kept, ...args[unions.indexOf(old)]!];
  });
}

/** The type arguments of three calls: all the members, one of them, and a foreign type. */
function typeArguments(random: Random, parameters: Parameter[]): Input[][] {
  const foreign: Member = { is: "unit", value: "other", text: '"other"' };
  return [
    parameters.map(({ members }) => members),
    parameters.map(({ members }) => [random.pick(members)]),
    parameters.map(({ members, isConstrained }) =>
      isConstrained ? [random.pick(members)] : [foreign]
    ),
  ];
}

/** How a program writes a value whose arrays must keep their length and their literals. */
function preciseText(value: unknown): string {
  return textOf(value).replaceAll("[", "list(").replaceAll("]", ")");
}

/** A generic function with a random chain, and the calls that check its types. */
export function genericChainLines(random: Random, exact: boolean): string[] {
  // Each union gets an identity of its own, since the same one may stand in several places.
  const input = mapped(smallInput(random, exact)[0], (_, inner) => inner);
  const chosen: Parameters = new Map();
  while (chosen.size === 0) choose(random, input, chosen);
  const parameters = [...chosen.values()];
  const names = parameters.map((
    _,
    i,
  ): Input => [{ is: "unit", value: 0, text: `T${i}` }]);
  const declared = parameters.map(({ members, isConstrained }, i) =>
    `T${i}${isConstrained ? ` extends ${typeText(members)}` : ""}`
  );
  const calls = typeArguments(random, parameters).map((args) => ({
    text: `f<${args.map(typeText).join(", ")}>()`,
    left: samplesOf(applied(input, chosen, args), exact),
  }));
  const writer = new PatternWriter(random, exact);
  const body = [
    `const c0 = matcher<${typeText(applied(input, chosen, names))}>();`,
  ];
  const results: string[] = [];
  const checks: string[] = [];
  const hold = (call: string, name: string, value: unknown) =>
    checks.push(
      `{ let held = ${call}.${name}(null!); held = ${preciseText(value)}; }`,
    );

  let left = samplesOf(input, exact);
  for (let n = 1; left.length > 0 && n <= MOST_CLAUSES; n++) {
    const patterns = writer.clause(input, left);
    const pattern: unknown = P.or(...patterns.map(({ pattern }) => pattern));
    const text = patterns.map(({ text }) => text).join(", ");
    left = left.filter(({ value }) => !isMatch(value, pattern));
    body.push(`const c${n} = c${n - 1}.with(${text}, () => null!);`);
    results.push(
      `seen${n}: c${
        n - 1
      }.with(${text}, (subject, value) => ({ subject, value })).orThrow(),`,
      `left${n}: c${n}.otherwise((value) => ({ value })),`,
    );
    for (const call of calls) {
      const taken = call.left.filter(({ value }) => isMatch(value, pattern));
      call.left = call.left.filter((sample) => !taken.includes(sample));
      if (taken.length > 0) {
        const { value } = random.pick(taken);
        const subject = match(value).with(pattern, (subject) => subject)
          .orThrow();
        hold(call.text, `seen${n}`, { subject, value });
      }
      if (call.left.length > 0) {
        hold(call.text, `left${n}`, { value: random.pick(call.left).value });
      }
    }
    const [missing] = calls.flatMap((call) => call.left);
    if (missing) {
      body.push(
        `// @ts-expect-error: ${textOf(missing.value)} has no clause`,
        `c${n}.exhaustive();`,
      );
    }
  }
  return [
    "{",
    "const list = <const T extends unknown[]>(...items: T): T => items;",
    `const f = <${declared.join(", ")}>() => {`,
    ...body,
    "return {",
    ...results,
    "}; };",
    ...checks,
    "}",
  ];
}
