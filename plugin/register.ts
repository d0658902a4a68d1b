/**
 * A module hook that compiles each module as it loads, with no bundler.
 * Importing this module installs it, for the modules that load afterwards.
 *
 * ```sh
 * deno run -A --import jsr:@tenon/plugin/register app.ts
 * deno test -A --preload jsr:@tenon/plugin/register
 * node --import @tenon/plugin/register app.js
 * ```
 *
 * The hook recognises the library by its package name, and by what an import
 * resolves to. `TENON_FROM` lists further URLs, paths or specifiers, with commas
 * between them. `TENON_WARN=1` prints each use of the library that is not compiled
 * whole.
 *
 * @module
 */
import { install } from "./_build/hosts/hook.ts";

install();
