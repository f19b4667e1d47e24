/** A user's own results as a link or a saved case holds them. It is a stored format, and never changes. */
import * as v from 'valibot';
import type { Profile } from '../../scenario/files/csv/read.ts';
import type { Overlay } from './store.ts';

/** The most numbers that each holds. At full precision a number takes 12 characters of a link. */
export const ROOM = { link: 2000, savedCase: 200_000 };

const column = v.array(v.pipe(v.number(), v.finite()));

const PROFILE = v.pipe(
  v.object({
    label: v.optional(v.string()),
    x: v.pipe(
      column,
      v.nonEmpty(),
      v.everyItem((x, index, all) => index === 0 || x >= all[index - 1]),
    ),
    fields: v.record(v.string(), column),
    notes: v.array(v.string()),
  }),
  v.check(({ x, fields }) => Object.values(fields).every(({ length }) => length === x.length)),
  v.transform((profile): Profile => withColumns(profile, (values) => Float64Array.from(values))),
);

export const STORED_OVERLAY = v.pipe(
  v.object({ name: v.string(), profiles: v.array(PROFILE), chosen: v.number() }),
  v.check(({ profiles, chosen }) => chosen in profiles),
);

type Columns<Column> = Omit<Profile, 'x' | 'fields'> & {
  x: Column;
  fields: Record<string, Column>;
};

function withColumns<From, To>(profile: Columns<From>, convert: (column: From) => To): Columns<To> {
  const fields = Object.entries(profile.fields).map(([key, values]) => [key, convert(values)]);
  return { ...profile, x: convert(profile.x), fields: Object.fromEntries(fields) };
}

function sizeOf({ profiles }: Overlay): number {
  return profiles.reduce(
    (sum, { x, fields }) => sum + x.length * (1 + Object.keys(fields).length),
    0,
  );
}

/** All of it, or else the profile that is drawn, or else nothing. No point is rounded or left out. */
export function fitting(overlay: Overlay | undefined, room: number): Overlay | undefined {
  if (!overlay) return undefined;
  const drawn = { ...overlay, profiles: [overlay.profiles[overlay.chosen]], chosen: 0 };
  return [overlay, drawn].find((each) => sizeOf(each) <= room);
}

/** The words for what does not fit, if anything. */
export function leftOut(
  overlay: Overlay | undefined,
  kept: Overlay | undefined,
): string | undefined {
  if (!overlay || kept === overlay) return undefined;
  return kept
    ? `The profiles of ${overlay.name} that are not drawn`
    : `Your results, ${overlay.name},`;
}

export function storedOverlay(overlay?: Overlay): v.InferInput<typeof STORED_OVERLAY> | undefined {
  if (!overlay) return undefined;
  const { name, profiles, chosen } = overlay;
  const listed = profiles.map((profile) => withColumns(profile, (values) => Array.from(values)));
  return { name, profiles: listed, chosen };
}
