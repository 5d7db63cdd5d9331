/** Long enough for any browser to have started saving. */
const KEEP_MS = 60_000;

/** Hands a file to the browser to save. */
export function download(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}
