/** The browser's storage, which may be full or forbidden. */

export function newKey(prefix: string): string {
  return prefix + crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
}

/** The keys that begin so, with their texts. Nothing where the browser forbids storage. */
export function storedUnder(prefix: string): [key: string, text: string][] | undefined {
  try {
    return Object.entries<string>(localStorage).filter(([key]) => key.startsWith(prefix));
  } catch {
    return undefined;
  }
}

/** Without a text, removes the key. Gives the reason if the browser refuses. */
export function setStored(key: string, text?: string): string | undefined {
  try {
    if (text === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
    return undefined;
  } catch (error) {
    const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
    return isFull ? 'The browser’s storage is full.' : 'The browser forbids storage.';
  }
}
