import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { leaveFor } from '../lib/hand-over.ts';
import { DRAFT, example, fromDraft, fromFragment, fromHandOver, namesScenario } from './open.ts';
import { edited, type Shared, type Workspace } from './workspace.ts';

const MAX_UNDO = 50;

interface State {
  workspace: Workspace | undefined;
  earlier: Workspace[];
  /** Rises with each scenario that is opened, as against changed. */
  opening: number;
  error: string;
}

export interface Desk extends State {
  open: (next: Workspace | Promise<Workspace>) => void;
  /** A change that Undo takes back. */
  change: (texts: Partial<Shared>) => void;
  /** Typing, which the editor can take back itself. */
  type: (texts: Partial<Shared>) => void;
  undo: () => void;
}

const remembering = ({ workspace, earlier }: State): Workspace[] =>
  workspace ? [...earlier, workspace].slice(-MAX_UNDO) : earlier;

/** An address that named another scenario than the one shown would mislead whoever copies it. */
function showInAddress(fragment: string | undefined): void {
  history.replaceState(null, '', fragment ? `#${fragment}` : location.pathname + location.search);
}

export function useWorkspace(): Desk {
  const [state, setState] = useState<State>({ workspace: undefined, earlier: [], opening: 0, error: '' });
  const latest = useRef<unknown>();
  const open: Desk['open'] = (next) => {
    latest.current = next;
    const settle = (change: (before: State) => Partial<State>): void => {
      if (latest.current === next) setState((before) => ({ ...before, ...change(before) }));
    };
    Promise.resolve(next).then(
      (workspace) =>
        settle((before) => ({ workspace, earlier: remembering(before), opening: before.opening + 1, error: '' })),
      (error: Error) => settle(() => ({ error: error.message })),
    );
  };

  useEffect(() => {
    const linked = (): Promise<Workspace> | undefined =>
      namesScenario(location.hash.slice(1)) ? fromFragment(location.hash.slice(1)) : undefined;
    const draft = fromDraft();
    const asked = linked() ?? fromHandOver();
    if (asked && draft && !draft.fragment) setState((before) => ({ ...before, earlier: [draft] }));
    open(asked ?? draft ?? example());
    const follow = (): void => {
      const next = linked();
      if (next) open(next);
    };
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);

  const { workspace } = state;
  useLayoutEffect(() => {
    if (!workspace) return;
    showInAddress(workspace.fragment);
    const keep = (): void => void leaveFor(DRAFT, JSON.stringify(workspace));
    addEventListener('pagehide', keep);
    return () => removeEventListener('pagehide', keep);
  }, [workspace]);

  const edit = (texts: Partial<Shared>, canUndo: boolean): void =>
    setState((before) => ({
      ...before,
      workspace: before.workspace && edited(before.workspace, texts),
      earlier: canUndo ? remembering(before) : before.earlier,
      error: '',
    }));
  return {
    ...state,
    open,
    change: (texts) => edit(texts, true),
    type: (texts) => edit(texts, false),
    undo: () =>
      setState(({ earlier, opening }) => ({
        workspace: earlier.at(-1),
        earlier: earlier.slice(0, -1),
        opening,
        error: '',
      })),
  };
}
