/** The part of a link beside the scenario. Its keys are a stored format, and never change. */
import * as v from 'valibot';
import { decodeLink, encodeLink } from '../../scenario/files/link.ts';
import { ScenarioError } from '../../scenario/format/error.ts';
import { variablesOf } from '../../scenario/format/variables.ts';
import type { LinkState } from './store.ts';
import { fitting, ROOM, STORED_OVERLAY, storedOverlay } from './stored-overlay.ts';

const finite = v.pipe(v.number(), v.finite());
const index = v.pipe(v.number(), v.integer(), v.minValue(0));

// Keys that a later release adds are passed over.
const VIEW = v.object({
  view: v.optional(v.string(), 'solution'),
  preset: v.optional(v.string()),
  hidden: v.optional(v.array(index), []),
  charted: v.optional(v.array(v.string())),
  zoom: v.optional(
    v.pipe(
      v.tuple([finite, finite]),
      v.check(([left, right]) => left < right),
    ),
  ),
  time: v.optional(v.pipe(finite, v.minValue(0))),
  jump: v.optional(v.object({ x: finite, family: v.optional(index) })),
  lesson: v.optional(v.object({ id: v.string(), step: v.string() })),
  pages: v.optional(v.record(v.string(), v.string()), {}),
  subject: v.optional(index),
  overlay: v.optional(STORED_OVERLAY),
});

export function encodeLinkState(linked: LinkState): string {
  const { scenario, view, preset, hidden, zoom, time, jump, pages, subject } = linked;
  const lesson = linked.lesson && { id: linked.lesson.id, step: linked.lesson.step };
  // Spelt out, so that the link does not depend on what a later release charts by default.
  const charted =
    linked.charted ?? variablesOf(scenario).flatMap(({ key, charted }) => (charted ? key : []));
  const overlay = storedOverlay(fitting(linked.overlay, ROOM.link));
  return encodeLink({
    scenario,
    view: { view, preset, hidden, charted, zoom, time, jump, lesson, pages, subject, overlay },
    lesson: linked.lesson?.own,
  });
}

/** Throws a `ScenarioError` if the link is damaged. */
export function decodeLinkState(text: string): LinkState {
  const { scenario, view, lesson: own } = decodeLink(text);
  const result = v.safeParse(VIEW, view);
  if (!result.success) {
    throw new ScenarioError([], `Its ${v.getDotPath(result.issues[0]) ?? 'view'} is not valid.`);
  }
  const { lesson, ...rest } = result.output;
  return { scenario, ...rest, lesson: lesson && own ? { ...lesson, own } : lesson };
}
