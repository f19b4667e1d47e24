/**
 * A `ref` for what has just been opened, which scrolls it into view. Lazy forms and formulas
 * arrive late, so it follows the element's growth, until the user does something else.
 */
export function reveal(element: HTMLElement | null): (() => void) | undefined {
  if (!element) return undefined;
  const observer = new ResizeObserver(() => element.scrollIntoView({ block: 'nearest' }));
  const listening = new AbortController();
  const stop = (): void => {
    observer.disconnect();
    listening.abort();
  };
  observer.observe(element);
  for (const type of ['pointerdown', 'keydown', 'wheel', 'input'])
    window.addEventListener(type, stop, { signal: listening.signal, capture: true, passive: true });
  return stop;
}
