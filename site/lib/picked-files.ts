import { InputError } from '../../src/catalog/errors.ts';

export interface PickedFile {
  name: string;
  blob: Blob;
  /** Found in a folder, so it may be passed over if it is no text. */
  incidental?: boolean;
}

/** The name under which pasted text is read. */
export const PASTED = 'Pasted text';

const MAX_FILES = 10_000;
const isHidden = (path: string): boolean => /\/\./.test(path);

function refuseTooMany(files: unknown[]): void {
  if (files.length > MAX_FILES)
    throw new InputError(`More than ${MAX_FILES} files, which is the limit. Give the folder of one job.`);
}

/** In a fixed order, and with distinct names, since findings refer to a file by its name. */
function arranged(files: PickedFile[]): PickedFile[] {
  refuseTooMany(files);
  if (files.length === 0) throw new InputError('The folder holds no file.');
  const uses = new Map<string, number>();
  return files
    .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))
    .map((file) => {
      const use = (uses.get(file.name) ?? 0) + 1;
      uses.set(file.name, use);
      return use === 1 ? file : { ...file, name: `${file.name} (${use})` };
    });
}

export async function chosenFiles(files: File[]): Promise<PickedFile[]> {
  const visible = files.filter((file) => !isHidden(file.webkitRelativePath));
  return arranged(
    visible.map((blob) => ({
      name: blob.webkitRelativePath || blob.name,
      blob,
      incidental: Boolean(blob.webkitRelativePath),
    })),
  );
}

async function walk(entry: FileSystemEntry, found: PickedFile[]): Promise<void> {
  if (entry.isFile) {
    const blob = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    found.push({ name: entry.fullPath.slice(1), blob, incidental: true });
    return refuseTooMany(found);
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const nextBatch = (): Promise<FileSystemEntry[]> =>
    new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  for (let batch; (batch = await nextBatch()).length > 0;) {
    for (const child of batch) if (!child.name.startsWith('.')) await walk(child, found);
  }
}

export async function droppedFiles(transfer: DataTransfer): Promise<PickedFile[]> {
  // The browser empties the transfer at the first await.
  const items = [...transfer.items].map((item) => ({ entry: item.webkitGetAsEntry(), blob: item.getAsFile() }));
  const found: PickedFile[] = [];
  for (const { entry, blob } of items) {
    if (entry?.isDirectory) await walk(entry, found);
    else if (blob) found.push({ name: blob.name, blob });
  }
  return arranged(found);
}
