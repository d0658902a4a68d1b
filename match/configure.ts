/**
 * Changes the settings of the run-time compiler.
 * @module
 */
import { setCodegen } from "./_compiler/load.ts";
import { checkBoolean, checkOptions } from "./_values/errors.ts";

/** The library's settings. */
export interface ConfigureOptions {
  /**
   * Whether to try code generation. The default is `true`. With `false`, no
   * attempt is made, so no Content-Security-Policy report fires.
   */
  readonly codegen?: boolean | undefined;
}

/**
 * Changes the settings for whatever is compiled from now on.
 *
 * @param options The settings to change.
 * @returns Nothing.
 * @example
 * ```ts
 * import { compile, configure } from "@tenon/tenon";
 * import assert from "node:assert/strict";
 *
 * configure({ codegen: false });
 * assert.deepEqual(compile([1])([1]), {});
 * configure({ codegen: true });
 * ```
 */
export function configure(options: ConfigureOptions): void {
  checkOptions("configure", options, ["codegen"]);
  const { codegen } = options;
  if (codegen === undefined) return;
  checkBoolean("configure", "codegen", codegen);
  setCodegen(codegen);
}
