import { create } from 'zustand';

export type Theme = 'light' | 'dark';
export type Mode = 'full' | 'embed' | 'present';

const THEME_KEY = 'lts-explorer.theme';
const prefersDark = matchMedia('(prefers-color-scheme: dark)');

function preferredTheme(): Theme {
  try {
    const stored = localStorage.getItem(THEME_KEY);
    if (stored === 'light' || stored === 'dark') return stored;
  } catch {
    // Where storage is forbidden, the system decides.
  }
  return prefersDark.matches ? 'dark' : 'light';
}

/** How the app looks on this screen. */
export const useAppearance = create<{ theme: Theme; mode: Mode }>(() => ({
  theme: preferredTheme(),
  mode: 'full',
}));

/** Choosing the system's own theme goes back to following the system. */
export function chooseTheme(theme: Theme): void {
  useAppearance.setState({ theme });
  try {
    if ((theme === 'dark') === prefersDark.matches) localStorage.removeItem(THEME_KEY);
    else localStorage.setItem(THEME_KEY, theme);
  } catch {
    // The choice still holds for this visit.
  }
}

export function setMode(mode: Mode): void {
  useAppearance.setState({ mode });
}

/** Keeps the page's attributes, on which the style sheets depend, in step with the store. */
export function followAppearance(): void {
  const apply = (): void => {
    Object.assign(document.documentElement.dataset, useAppearance.getState());
  };
  apply();
  useAppearance.subscribe(apply);
  prefersDark.addEventListener('change', () => useAppearance.setState({ theme: preferredTheme() }));
}
