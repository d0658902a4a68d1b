// Random patterns in the Lisp notations, each with a datum that usually matches.
import type { Random } from "../_random.ts";

/** The text of a pattern, and the text of a datum. */
export type Sample = readonly [pattern: string, datum: string];

const words = (text: string) => text.split(" ");

const NAMES = words(
  "a b c x y rest Body set-car! a.b a'b c# ->x + - 1+ <=? λ 😀 __proto__ |x| toString",
).concat("|two words|");

const LITERALS = words(
  String.raw`0 -12 +1.5e3 .5 1. 1/2 +inf.0 #xFF #t #false #nil #:key #u8(1) ` +
    String.raw`#\a #\( #\) #\; #\" #\| #\' #\\ #\# #\, #\space #\x3bb #\😀 ` +
    String.raw`"" "x" "(y" ";z" "\"q" "\\" "a\\\")" "#|" "\x41;" ",x"`,
).concat('"x ..."', "#\\ ");

const COMMENTS = [
  "; x ... (\n",
  '; "\r\n',
  ";y\r",
  "#| x ) |#",
  '#| #| " |# y |#',
  "#;x ",
  '#;(y ")" ...)',
  "#; #;x 'y ",
];

/** Draws the parts that all notations share. */
class Parts {
  constructor(readonly random: Random) {}

  /** White space, and sometimes a comment. */
  gap(): string {
    const space = this.random.pick([" ", " ", " ", "\n  ", "\t"]);
    return this.random.below(8) ? space : space + this.random.pick(COMMENTS);
  }

  literal(): Sample {
    const text = this.random.pick(LITERALS);
    return [text, text];
  }

  some(make: () => Sample, least = 0): Sample[] {
    return Array.from({ length: least + this.random.below(3) }, make);
  }

  /** The items in a row, with no brackets. */
  row(items: Sample[]): Sample {
    return [
      items.map(([pattern]) => pattern + this.gap()).join(""),
      items.map(([, datum]) => datum).join(" "),
    ];
  }

  list(items: Sample[], prefix = ""): Sample {
    const [pattern, datum] = this.row(items);
    const isSquare = prefix === "" && this.random.below(6) === 0;
    return [
      isSquare ? `[${pattern}]` : `${prefix}(${pattern})`,
      `${prefix}(${datum})`,
    ];
  }

  dotted(items: Sample[], tail: Sample): Sample {
    return this.list([...items, [".", "."], tail]);
  }

  /** An item as a run of two elements. */
  run([pattern, datum]: Sample, marker: string): Sample {
    return [pattern + this.gap() + marker, `${datum} ${datum}`];
  }
}

/** A Scheme pattern. Its scope must have `ok?`, which accepts all, and `same`. */
export function schemeSample(random: Random): Sample {
  const parts = new Parts(random);
  const markers = ["...", "...", "___", "..1", "**1", "=.. 2", "*.. 1 3"];
  const pattern = (depth: number): Sample => {
    const inner = () => pattern(depth - 1);
    const item = () =>
      random.below(3) ? inner() : parts.run(inner(), random.pick(markers));
    const around = (before: string, after = ""): Sample => {
      const [text, datum] = inner();
      return [`(${before}${parts.gap()}${text} ${after})`, datum];
    };
    const leaves: (() => Sample)[] = [
      () => [random.pick(NAMES), "7"],
      () => [random.pick(NAMES), "7"],
      () => [`(var ${random.pick(["and", "_", "...", "x"])})`, "7"],
      () => ["_", "7"],
      () => parts.literal(),
      () => ["'(x ... ,y)", "(x ... ,y)"],
    ];
    return random.pick(
      depth === 0 || depth < 3 && random.below(3) === 0 ? leaves : [
        () => parts.list(parts.some(item, 1)),
        () => parts.list(parts.some(item, 1)),
        () => parts.list(parts.some(item), "#"),
        () => parts.list([[`(get! ${random.pick(NAMES)})`, "7"], item()]),
        () => parts.dotted(parts.some(inner, 1), inner()),
        () => around(random.pick(["and _", "? ok?", "= same"])),
        () => around("or", inner()[0]),
        () => around(`or ${inner()[0]}`),
        () => around("and", `(not (${random.pick(NAMES)} 'never))`),
        (): Sample => {
          const [head, goal] = [inner(), inner()];
          return [`(${head[0]} *** ${goal[0]})`, `(${head[1]} ${goal[1]})`];
        },
        (): Sample => {
          const [text, datum] = quasi(depth);
          return ["`" + text, datum];
        },
      ],
    )();
  };
  const quasi = (depth: number): Sample => {
    const unquoted = (): Sample => {
      const [text, datum] = pattern(depth - 1);
      return [`,${text}`, datum];
    };
    const single = (): Sample =>
      random.pick<() => Sample>([
        unquoted,
        () => parts.literal(),
        () => ["x", "x"],
        () => ["...", "..."],
        () => depth > 1 ? quasi(depth - 1) : ["'y", "'y"],
      ])();
    const item = (): Sample => {
      if (random.below(4)) return single();
      const [text, datum] = pattern(depth - 1);
      return [`,@${text}`, `${datum} ${datum}`];
    };
    return random.below(4)
      ? parts.list(parts.some(item, 1), random.pick(["", "", "#"]))
      : parts.dotted(parts.some(single, 1), unquoted());
  };
  return pattern(3);
}

/** An SXML pattern. Its scope must have `same`, and `twice`, which gives a pair. */
export function sxmlSample(random: Random): Sample {
  const parts = new Parts(random);
  const fixed = (text: string): Sample => [text, text];
  let results = 0;
  const variable = () =>
    random.pick([
      () => `,${random.pick(NAMES)}`,
      () => `,${random.pick(NAMES)}`,
      () => ",_",
      () => `,(same -> r${results++})`,
      () => `,[twice -> r${results++} ${random.pick(["_", `r${results++}`])}]`,
      () => ",(same ->)",
    ])();
  const attribute = (): Sample =>
    random.pick<Sample>([
      [`(id ${variable()})`, "(id 7)"],
      [
        `(rel (${variable()} ${random.pick(['"a b"', "',x", "'(y ...)"])}))`,
        "",
      ],
      fixed('(lang "en")'),
    ]);
  const withTail = (items: Sample[]): Sample =>
    parts.dotted(items, [variable(), "()"]);
  const element = (depth: number): Sample => {
    const attributes = [fixed("@"), ...parts.some(attribute)];
    const front = [
      fixed(random.pick(["p", "a", "svg:g"])),
      ...random.pick([[], [parts.list(attributes)], [withTail(attributes)]]),
    ];
    const child = (): Sample =>
      random.pick<() => Sample>([
        () => [variable(), "7"],
        () => fixed(random.pick(['",x"', '"\\" ("', "#\\,", "#\\)", "1/2"])),
        () => depth > 0 ? element(depth - 1) : fixed("(br)"),
      ])();
    const item = () => random.below(3) ? child() : parts.run(child(), "...");
    return random.below(4)
      ? parts.list([...front, ...parts.some(item, 1)])
      : withTail([...front, ...parts.some(child)]);
  };
  return random.below(8)
    ? element(2)
    : parts.list([["list", ""], parts.run(element(1), "...")]);
}

/** A BPM pattern. */
export function bpmSample(random: Random): Sample {
  const parts = new Parts(random);
  const pattern = (depth: number): Sample => {
    const inner = () => pattern(depth - 1);
    const leaves: (() => Sample)[] = [
      () => [random.pick(words("_ _a _b __c _1 _X |_d| _...")), "7"],
      () => ["'_q", "'7"],
      () => ["a_b", "a_b"],
      () => ["...", "..."],
      () => parts.literal(),
    ];
    return random.pick(
      depth === 0 || depth < 3 && random.below(2) === 0 ? leaves : [
        () => parts.list(parts.some(inner, 1), random.pick(["", "", "#"])),
        () => parts.dotted(parts.some(inner, 1), inner()),
      ],
    )();
  };
  return pattern(3);
}

const FRAGMENTS = words(
  "( ( ) ) [ ] ' ` , @ # \\ \" | ; . . _ a x e i 0 1 / + - : $ ~ ! { } t u8 " +
    "... *** ..1 =.. #\\ #; #| |# and or not var object quote unquote inf.0",
).concat(Array(12).fill(" "), "\n", "\r", "\ufeff", "\u00a0");

/** A list of fragments in no order. Few such texts are patterns. */
export function jumble(random: Random): string {
  const length = 1 + random.below(9);
  return `(${Array.from({ length }, () => random.pick(FRAGMENTS)).join("")})`;
}
