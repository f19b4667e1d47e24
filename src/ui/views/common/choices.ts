import { usePageState } from '../../state/viewing.ts';

export interface Choices {
  /** The chosen one of some items, or else the first. */
  of<Item>(name: string, items: readonly Item[], idOf: (item: Item) => string | number): Item;
  number(name: string): number | undefined;
  /** `undefined` takes a choice back. */
  set(changes: Record<string, string | number | undefined>): void;
}

/** A view's own choices, which the address keeps. A link may hold any text for them. */
export function useChoices(view: string): Choices {
  const [state, setState] = usePageState(view);
  const chosen = new URLSearchParams(state);
  return {
    of: (name, items, idOf) =>
      items.find((item) => String(idOf(item)) === chosen.get(name)) ?? items[0],
    number(name) {
      const value = Number(chosen.get(name) || NaN);
      return Number.isFinite(value) ? value : undefined;
    },
    set(changes) {
      const next = new URLSearchParams(state);
      for (const [name, value] of Object.entries(changes)) {
        if (value === undefined) next.delete(name);
        else next.set(name, String(value));
      }
      setState(next.toString());
    },
  };
}
