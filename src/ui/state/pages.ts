/**
 * The pages, which take the place of the views. Links name them, so an id never changes once
 * released. A `wide` page also hides the controls.
 */
export const PAGES = [
  { id: 'studies', name: 'Studies', wide: false },
  { id: 'papers', name: 'Papers', wide: true },
] as const;

export function pageOf({ view }: { view: string }): (typeof PAGES)[number] | undefined {
  return PAGES.find(({ id }) => id === view);
}
