// Writes a new form in place of an old one, with the old one's comments and spellings.
// It takes both apart, traces the new parts to the old, and shares out the comments.
import type { Comment } from "./comments.ts";
import type { Editor, Task } from "./editor.ts";
import { FormWriter } from "./form_writer.ts";
import { type NewPart, newPartsOf } from "./new_parts.ts";
import { type OldPart, oldPartsOf } from "./old_parts.ts";
import { trace } from "./origins.ts";
import type { Destination } from "./source.ts";

/**
 * Writes `value` in place of the form at `node`.
 *
 * @param kept The node of `value` if it is a list to keep whole, and else -1.
 */
export function* replace(
  editor: Editor,
  [value, kept]: [unknown, number],
  node: number,
  { backquotes }: Destination,
): Task {
  const { source } = editor, news = newPartsOf(editor, value, kept);
  const whole = new Set(news.map((part) => part.kept));
  const olds = oldPartsOf(
    source,
    node,
    (old) => whole.has(old) || editor.strays.has(old),
  );
  trace(source, news, olds);
  for (const old of olds) if (old.children) editor.takenApart.add(old.node);
  shareComments(news[0]!, olds);
  for (const part of news.toReversed()) {
    // The printer would spell out the prefix of a rule's `'a`.
    part.isAllNew &&= !part.origin && part.kept < 0 &&
      part.above.length + part.rivals.length === 0 &&
      !(part.isFromRule && part.children!.length === 2);
    if (!part.isAllNew && part.parent) part.parent.isAllNew = false;
  }
  yield new FormWriter(editor, node).part(news[0]!, backquotes);
}

/**
 * Gives each comment to the heir of its part. Any other goes above the new form.
 * Inside a copy, that is the form which took the place of the copy's element.
 */
function shareComments(root: NewPart, olds: readonly OldPart[]): void {
  const forms = new Map<OldPart | undefined, NewPart>([[undefined, root]]);
  const add = ({ above }: NewPart, comments: readonly Comment[]): void => {
    for (const comment of comments) above.push(comment);
  };
  for (const old of olds) {
    const { heir, parent } = old, list = parent?.heir;
    const form = list?.keepsGaps
      ? list.children![old.index]!
      : forms.get(parent)!;
    forms.set(old, form);
    if (!heir?.keepsGaps) add(form, old.detached);
    if (list?.keepsGaps) continue;
    add(heir ?? form, old.leading);
    if (heir) heir.after = old.trailing;
    else add(form, old.trailing);
  }
}
