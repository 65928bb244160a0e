/** Hands a file that the page made to the browser, as a download. */
export function saveFile(file: File): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: file.name });
  link.click();
  window.setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
