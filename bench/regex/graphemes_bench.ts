import japanese from "typescript/lib/ja/diagnosticMessages.generated.json" with {
  type: "json",
};
import russian from "typescript/lib/ru/diagnosticMessages.generated.json" with {
  type: "json",
};
import { graphemes } from "../../regex/mod.ts";
import { compare } from "../_harness.ts";
import { sourceCode } from "./_prose.ts";
import { Random } from "../../tests/_random.ts";

const random = new Random(29);
const ascii = sourceCode(10_000).replace(/[^\t-~]/g, "?");
const segmenter = new Intl.Segmenter();

function segments(text: string): string[] {
  const result = [];
  for (const { segment } of segmenter.segment(text)) result.push(segment);
  return result;
}

/** Lines of 10 to 69 random picks. */
function made(choices: string[]): string[] {
  const line = () =>
    Array.from({ length: 10 + random.below(60) }, () => random.pick(choices));
  return Array.from({ length: 200 }, () => line().join(""));
}

// Lines, since the segmenter alone takes quadratic time on some hosts.
const workloads: Record<string, string[]> = {
  "ASCII code": ascii.split("\n"),
  "ASCII code with CRLF, 2,000 characters": [
    ascii.replaceAll("\n", "\r\n").slice(0, 2000),
  ],
  "Japanese messages": Object.values(japanese).slice(0, 200),
  "Russian messages": Object.values(russian).slice(0, 200),
  "Devanagari syllables": made("क का कि र री स् ते हैं में न ल".split(" ")),
  "emoji among letters": made([..."abcdef  ", "👍🏽", "🇳🇿", "👩‍👩‍👧", "e\u0301"]),
};
workloads["Devanagari, 2,000 characters"] = [
  workloads["Devanagari syllables"]!.join(" ").slice(0, 2000),
];

for (const [name, lines] of Object.entries(workloads)) {
  await compare(name, {
    "Intl.Segmenter": () => lines.map(segments),
    graphemes: () => lines.map(graphemes),
  });
}
