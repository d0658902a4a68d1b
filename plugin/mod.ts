/**
 * Compiles Tenon's inline `match` at build time. The bundler plugins and the
 * module hook are made of this one function.
 *
 * @example
 * ```ts
 * import { transform } from "@tenon/plugin";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(transform("export const n = 1;", "n.ts").sites, []);
 * ```
 * @module
 */
export {
  type Site,
  type SourceMap,
  transform,
  type Transformed,
  type TransformOptions,
} from "./transform.ts";
export * from "./migrate_code.ts";
