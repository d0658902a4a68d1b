// What moves to Tenon, and what must stay. Neither library can read the other's
// patterns, so code that shares a pattern moves together or not at all.
import type { Syntax } from "../_shared/syntax/ast.ts";
import type { Binding } from "../_shared/syntax/scopes.ts";

/** A piece of code that has no Tenon form with the same meaning, and why. */
export interface Obstacle {
  readonly node: Syntax;
  readonly reason: string;
}

/**
 * Stands for every way that a pattern may travel which we cannot see in the syntax,
 * such as through a parameter.
 */
export const UNTRACED: unique symbol = Symbol("untraced");

/** Ties the chains that may throw `NonExhaustiveError` to the code that names that class. */
export const THROWN: unique symbol = Symbol("thrown");

/**
 * A way for a pattern to get from one piece of code to another. It is a variable,
 * the move that holds the pattern, or a string, which is the name under which other
 * files import or export something.
 */
export type Channel = Binding | Move | string | typeof UNTRACED | typeof THROWN;

/** One chain, call, pattern or type, with the edits that move it to Tenon. */
export class Move {
  readonly kind: "chain" | "call" | "pattern" | "type" | "error class";
  readonly node: Syntax;
  /** The channels that this code takes values from, or gives values to. */
  readonly channels: Set<Channel> = new Set([this]);
  /** The mentions of ts-pattern's imports that the edits replace. */
  readonly references: Syntax[] = [];
  /** The edits, which run only if the code moves. Inner ones are listed first. */
  readonly edits: (() => void)[] = [];
  /** What the user should know if the code moves. */
  readonly warnings: Obstacle[] = [];
  obstacle: Obstacle | undefined;
  /** What blocks this code if a variable may bring it a selection that we did not read. */
  ifLoose: Obstacle | undefined;
  /** Whether this code gets a note if it stays. Most that never names ts-pattern gets none. */
  isReported: boolean = false;
  /** Whether this is a chain that ends with `.exhaustive`. */
  isExhaustive: boolean = false;
  /** Where the last handler of this chain that may read its argument starts. */
  lastReader: number = 0;

  constructor(kind: Move["kind"], node: Syntax) {
    this.kind = kind;
    this.node = node;
  }

  /** Whether this code matches each of its patterns as soon as it has made it. */
  get runsAtOnce(): boolean {
    const { kind, node } = this;
    return kind === "chain" ||
      (kind === "call" && "arguments" in node && node.arguments.length === 2);
  }

  /** Keeps this code on ts-pattern. The first reason is the one reported. */
  block(obstacle: Obstacle | undefined): void {
    this.obstacle ??= obstacle;
  }
}

/**
 * Blocks every move that shares a pattern with a blocked one. `carriers` are the
 * channels that are known to hold a pattern. Sharing any other channel is harmless,
 * because it holds a plain value such as a member of an enum.
 */
export function spreadObstacles(
  moves: readonly Move[],
  carriers: ReadonlySet<Channel>,
  lineOf: (node: Syntax) => number,
): void {
  const users = new Map<Channel, Move[]>();
  for (const move of moves) {
    for (const channel of move.channels) {
      if (!users.get(channel)?.push(move)) users.set(channel, [move]);
    }
  }
  const blocked = moves.filter((move) => move.obstacle);
  // A constant such as `[imported]` holds a pattern if one of its own channels does.
  // The set grows during this loop, which also visits what is added.
  const holders = new Set([...carriers, ...blocked]);
  for (const channel of holders) {
    for (const user of users.get(channel) ?? []) holders.add(user);
  }
  for (const { channels, kind, node } of blocked) {
    for (const channel of channels) {
      if (!holders.has(channel)) continue;
      const shares = channel === UNTRACED ? "may share" : "shares";
      for (const user of users.get(channel) ?? []) {
        if (user.obstacle) continue;
        const what = channel === THROWN ? "NonExhaustiveError" : "a pattern";
        const reason = `it ${shares} ${what} with the ${kind} on line ` +
          `${lineOf(node)}, which stays`;
        user.block({ node: user.node, reason });
        blocked.push(user);
      }
      users.delete(channel);
    }
  }
}

/** The channels of some moves, with those of the constants that the moves use. */
export function channelsBehind(moves: readonly Move[]): Set<Channel> {
  const channels = new Set<Channel>(moves);
  for (const channel of channels) {
    if (!(channel instanceof Move)) continue;
    for (const next of channel.channels) channels.add(next);
  }
  return channels;
}
