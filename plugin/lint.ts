/**
 * The rule set `tenon`, for `deno lint`, ESLint and oxlint. It reports clauses
 * that no value can reach, chains without an ending, matchers that compile on
 * each call, and malformed patterns. It needs no types, and loads no parser.
 *
 * @example
 * ```ts
 * import tenon from "@tenon/plugin/lint";
 *
 * // eslint.config.js
 * export default [tenon.configs.recommended];
 * ```
 * @module
 */
import { type Rule, ruleOf } from "./_lint/rule.ts";
import { noRebuiltMatcher } from "./_lint/rules/no_rebuilt_matcher.ts";
import { noUnendedChain } from "./_lint/rules/no_unended_chain.ts";
import { noUnreachableClause } from "./_lint/rules/no_unreachable_clause.ts";
import { validPattern } from "./_lint/rules/valid_pattern.ts";
import { specifiersIn } from "./_shared/syntax/specifiers.ts";

export type { Rule };

/** How the rules find the library. ESLint and oxlint also read `settings.tenon`. */
export interface LintOptions {
  /**
   * Specifiers of the library besides its package name, such as a URL or an alias.
   * An absolute path also stands for each relative import that leads to it.
   */
  readonly from?: readonly string[] | undefined;
}

/** A rule set, as each of the linters takes it. */
export interface LintPlugin {
  /** The prefix of the rules, for Deno. */
  readonly name: "tenon";
  /** The same, for ESLint and oxlint. */
  readonly meta: { readonly name: "tenon" };
  /** The rules, by their names without the prefix. */
  readonly rules: Record<
    | "no-rebuilt-matcher"
    | "no-unended-chain"
    | "no-unreachable-clause"
    | "valid-pattern",
    Rule
  >;
  /** For ESLint, a flat config in which every rule is an error. */
  readonly configs: {
    readonly recommended: {
      readonly name: string;
      readonly plugins: { readonly tenon: Pick<LintPlugin, "meta" | "rules"> };
      readonly rules: Record<string, "error">;
    };
  };
}

/**
 * Makes the rule set with options. Deno passes none to a plugin, so there a file
 * of your own exports the result.
 *
 * @param options How to find the library.
 * @returns The rule set.
 * @example
 * ```ts
 * import { lintPlugin } from "@tenon/plugin/lint";
 *
 * export default lintPlugin({ from: ["https://example.com/tenon/mod.ts"] });
 * ```
 */
export function lintPlugin(options: LintOptions = {}): LintPlugin {
  const from = specifiersIn("use lint rules", options);
  const rules = {
    "no-rebuilt-matcher": ruleOf(
      noRebuiltMatcher,
      "Disallow a matcher that is compiled on each call of a function",
      from,
    ),
    "no-unended-chain": ruleOf(
      noUnendedChain,
      "Disallow a chain whose value goes where no ending can follow",
      from,
    ),
    "no-unreachable-clause": ruleOf(
      noUnreachableClause,
      "Disallow a clause or an alternative that no value can reach",
      from,
    ),
    "valid-pattern": ruleOf(validPattern, "Disallow a malformed pattern", from),
  };
  // ESLint wants one object for one name, so the config holds the plugin itself.
  const plugin: LintPlugin = {
    name: "tenon",
    meta: { name: "tenon" },
    rules,
    configs: {
      recommended: {
        name: "tenon/recommended",
        plugins: {
          get tenon(): LintPlugin {
            return plugin;
          },
        },
        rules: Object.fromEntries(
          Object.keys(rules).map((name) => [`tenon/${name}`, "error"]),
        ),
      },
    },
  };
  return plugin;
}

/** The rule set, for the library under its package name. */
const tenon: LintPlugin = /* @__PURE__ */ lintPlugin();
export default tenon;
