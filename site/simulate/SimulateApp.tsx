import { type JSX, render } from 'preact';
import { FileButton, type FilesListener, useDroppedFiles } from '../components/FileControls.tsx';
import { useOutline } from '../lib/use-outline.ts';
import { runner } from './clients.ts';
import { Gallery } from './Gallery.tsx';
import { fromFiles } from './open.ts';
import { useWorkspace } from './use-workspace.ts';
import { Workbench } from './Workbench.tsx';

function SimulateApp(): JSX.Element {
  const catalog = useOutline();
  const desk = useWorkspace();
  const { workspace, earlier, opening, error } = desk;
  const onFiles: FilesListener = (files) => desk.open(files.then(fromFiles));
  const isHovering = useDroppedFiles(onFiles);
  const buttons = (
    <>
      {earlier.length > 0 && (
        <button type="button" title="Takes back the last step that was added, or the last opening" onClick={desk.undo}>
          Undo
        </button>
      )}
      <FileButton label="Open a file" pick="file" onFiles={onFiles} />
    </>
  );
  return (
    <div class={`simulator ${isHovering ? 'hovering' : ''}`}>
      <Gallery current={workspace?.fragment} />
      {error && (
        <p class="callout warning" role="alert">
          {error}
        </p>
      )}
      {workspace && (
        <Workbench key={opening} {...{ catalog, desk, workspace }}>
          {buttons}
        </Workbench>
      )}
      {!workspace && (error ? <div class="toolbar">{buttons}</div> : <p class="muted">Opening the scenario…</p>)}
    </div>
  );
}

export function showSimulateApp(container: HTMLElement): void {
  runner.start();
  render(<SimulateApp />, container);
}
