import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import type { Extension } from '@codemirror/state';
import {
  closeHoverTooltips,
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import type { JSX, RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { editorTheme } from './theme.ts';

interface Props {
  label: string;
  /** With LF line ends. A new value replaces the text, and can be undone. */
  value: string;
  onChange: (text: string) => void;
  /** Read once. */
  extensions: Extension;
  /** Receives the editor, for those who move its cursor or mark its text. */
  viewRef: RefObject<EditorView>;
}

function closeTooltips(view: EditorView): boolean {
  view.dispatch({ effects: closeHoverTooltips });
  return false;
}

/** CodeMirror, in a shadow root: there it needs no style element, which the Content-Security-Policy would refuse. */
export function Editor({ label, value, onChange, extensions, viewRef }: Props): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const listener = useRef(onChange);
  listener.current = onChange;

  useLayoutEffect(() => {
    const root = (host.current as HTMLElement).attachShadow({ mode: 'open' });
    const view = new EditorView({
      doc: value,
      root,
      parent: root,
      extensions: [
        lineNumbers(),
        highlightActiveLineGutter(),
        highlightSpecialChars(),
        history(),
        keymap.of([{ key: 'Escape', run: closeTooltips }, ...defaultKeymap, ...historyKeymap]),
        editorTheme,
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && listener.current(state.doc.toString())),
        extensions,
      ],
    });
    viewRef.current = view;
    return () => view.destroy();
  }, []);

  useLayoutEffect(() => {
    const view = viewRef.current;
    if (!view || view.state.doc.toString() === value) return;
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: value },
      selection: { anchor: 0 },
      scrollIntoView: true,
    });
  }, [value]);

  return <div class="editor" ref={host} />;
}
