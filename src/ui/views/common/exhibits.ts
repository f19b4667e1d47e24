import { createContext, type ReactNode, useEffect } from 'react';
import type { Trace } from '../../kit/charts/plotly.ts';
import type { Palette } from '../../kit/theme/palette.ts';

/** A picture that is no Plotly chart. */
export interface Drawing {
  /** An `<svg>` of this size, alone or within the elements that style it. */
  draw(size: { width: number; height: number }, palette: Palette): ReactNode;
  /** The lines of its legend. */
  keys(palette: Palette): Trace[];
}

/** What an export needs to know of a picture on screen, and cannot read from its traces. */
export interface Exhibit {
  /** The indices of the runs that it shows, where its legend does not name them. */
  runs?: number[];
  hasReference?: boolean;
  /** Sentences for its caption. */
  notes: string[];
  drawing?: Drawing;
}

/** What holds for all the cards within it. */
export const SharedExhibit = createContext<Exhibit | undefined>(undefined);

/** By the pictures' names. */
export const exhibits = new Map<string, Exhibit>();

/** Tells of a picture for as long as the caller is mounted. */
export function useExhibit(name: string, exhibit: Exhibit | undefined): void {
  useEffect(() => {
    if (!exhibit) return;
    exhibits.set(name, exhibit);
    return () => void exhibits.delete(name);
  }, [name, exhibit]);
}
