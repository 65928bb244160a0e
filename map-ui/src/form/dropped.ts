/** What file managers and office programs leave in a folder. */
const LITTER = /(^|\/)(\.[^/]*|~\$[^/]*|thumbs\.db|desktop\.ini|__macosx)(\/|$)/i;

/** A folder's file goes by its path, which tells it from its namesakes and may say what it holds. */
function under(path: string, file: File): File[] {
  return LITTER.test(path) ? [] : [new File([file], path, file)];
}

export function listChosen(files: FileList | null): File[] {
  return [...(files ?? [])].flatMap((file) => (file.webkitRelativePath ? under(file.webkitRelativePath, file) : file));
}

async function listEntry(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((done, fail) => (entry as FileSystemFileEntry).file(done, fail));
    return under(entry.fullPath.slice(1), file);
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  // A folder is handed over in batches, until an empty one.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((done, fail) => reader.readEntries(done, fail));
    if (batch.length === 0) return files;
    files.push(...(await Promise.all(batch.map(listEntry))).flat());
  }
}

/** The files of a drop, those in its folders included. */
export async function listDropped({ items }: DataTransfer): Promise<File[]> {
  const parts = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? listEntry(entry) : (item.getAsFile() ?? []);
  });
  return (await Promise.all(parts)).flat();
}

/** The browser would open a file that misses its drop zone, in place of the page and all that was typed there. */
export function ignoreStrayDrops(): void {
  for (const type of ["dragover", "drop"] as const) {
    window.addEventListener(type, (event) => {
      const onZone = event.target instanceof HTMLInputElement && event.target.type === "file";
      if (onZone || !event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.dataTransfer.dropEffect = "none";
    });
  }
}
