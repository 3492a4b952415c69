import { type Change, eventsOf, findObject, thing } from "./change";
import { withoutTemporaries } from "./inside";
import { clip, isPlaceholder, noun } from "./literal";
import { findPath } from "./paths";
import { code } from "./phrases";
import { effectsOf } from "./narration";
import { isTemporary, type State } from "./state";
import { BEING_SORTED, type Part, type Step } from "./types";

const MAX_SOURCE = 60;

function valueOf(change: Change, { action, object, text, source }: Part): string {
  const { before } = change;
  const found = findObject(change, object ?? null);
  if (!found || found.shape === "atom") return code(text);
  if (found.shape === "sequence" && found.text === BEING_SORTED)
    return `a list that looks like ${code(text)} while it is being sorted`;
  const path = findPath(before, found.id);
  // "`a` gives the same list as `a`" would say nothing.
  const isOwnName =
    action === "evaluated" &&
    (path === source || before.frames.some(({ names }) => names.has(source)));
  const isNameless = !path && before.objects.has(found.id);
  if (!isOwnName && !isNameless) return thing(change, found.id);
  return `the ${noun(found)}${isPlaceholder(text) ? "" : ` ${code(text)}`}`;
}

function actionOf(change: Change, part: Part): string {
  const source = code(clip(part.source.replace(/\s+/g, " "), MAX_SOURCE));
  if (part.action === "evaluated") return `${source} gives ${valueOf(change, part)}`;
  if (part.action === "deleted") return `${source} is deleted`;
  if (part.object === undefined) return `${code(part.text)} is stored in ${source}`;
  const isRebound = eventsOf(change, "rebound").some(({ name }) => name === part.source);
  const isKept = part.frame !== undefined && !isRebound && eventsOf(change, "bound").length === 0;
  if (isKept) return `${source} is bound again to the object that it already had`;
  return `${source} is ${isRebound ? "rebound" : "bound"} to ${valueOf(change, part)}`;
}

/** What a part did, given its step in an unfolded trace and the states around that. */
export function narratePart(part: Part, step: Step, before: State, after: State): string {
  const events = step.events.filter((event) => !("name" in event && isTemporary(event.name)));
  const change = {
    step: { ...step, events },
    before: withoutTemporaries(before),
    after: withoutTemporaries(after),
  };
  const effects = effectsOf(change);
  return `${actionOf(change, part)}.${effects && ` This ${effects}.`}`;
}
