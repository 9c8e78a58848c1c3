import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { ENCODINGS } from '../../src/engine/input/index.ts';
import { chosenFiles, droppedFiles, type PickedFile } from '../lib/picked-files.ts';

/** The promise is rejected with a message for the user. */
export type FilesListener = (files: Promise<PickedFile[]>) => void;

export function FileButton({
  label,
  pick,
  onFiles,
}: {
  label: string;
  pick: 'file' | 'files' | 'folder';
  onFiles: FilesListener;
}): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const choose = (): void => {
    if (!input.current) return;
    input.current.webkitdirectory = pick === 'folder';
    input.current.click();
  };
  const take = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    if (currentTarget.files?.length) onFiles(chosenFiles([...currentTarget.files]));
    // Otherwise choosing the same file again would go unnoticed.
    currentTarget.value = '';
  };
  return (
    <>
      <button type="button" onClick={choose}>
        {label}
      </button>
      <input ref={input} type="file" hidden multiple={pick !== 'file'} onChange={take} />
    </>
  );
}

/** Takes files dropped anywhere on the page, which the browser would otherwise open. True while some hover. */
export function useDroppedFiles(onFiles: FilesListener): boolean {
  const [hovering, setHovering] = useState(false);
  const listener = useRef(onFiles);
  listener.current = onFiles;
  useEffect(() => {
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      setHovering(event.type === 'dragover');
      if (event.type === 'drop') listener.current(droppedFiles(event.dataTransfer));
    };
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, handle, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
  return hovering;
}

export function EncodingSelect({
  value,
  onChange,
}: {
  value: string;
  onChange: (encoding: string) => void;
}): JSX.Element {
  return (
    <select aria-label="Encoding" value={value} onChange={(event) => onChange(event.currentTarget.value)}>
      <option value="">Detect the encoding</option>
      {ENCODINGS.map((encoding) => (
        <option>{encoding}</option>
      ))}
    </select>
  );
}
