/** Offers some content to the user as a file. */
export function download(name: string, content: BlobPart, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // The browser reads the address after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A name that every file system takes, from a title: "sod-s-shock-tube.svg". */
export function fileName(title: string | undefined, extension: string): string {
  const words = title?.normalize('NFKC').match(/[\p{L}\p{N}]+/gu) ?? ['case'];
  return `${[...words.join('-').toLowerCase()].slice(0, 60).join('')}.${extension}`;
}
