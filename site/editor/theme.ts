import { EditorView } from '@codemirror/view';

const underlined = (colour: string): Record<string, string> => ({
  backgroundImage: 'none',
  backgroundColor: `var(--${colour}-soft)`,
  textDecoration: `underline wavy var(--${colour}) 1px`,
  textDecorationSkipInk: 'none',
  textUnderlineOffset: '3px',
});

/** The site's colours are custom properties, which reach into the editor's shadow root. */
export const editorTheme = EditorView.theme({
  '&': { height: '100%', fontSize: '0.8438rem', color: 'var(--text)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.65', overflow: 'auto' },
  '.cm-content': { padding: '0.5rem 0', caretColor: 'var(--heading)' },
  '.cm-gutters': { border: 'none', backgroundColor: 'var(--page)', color: 'var(--muted)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '2.75rem', paddingRight: '0.6rem' },
  '.cm-activeLineGutter': { backgroundColor: 'transparent', color: 'var(--heading)' },
  '.cm-placeholder': { color: 'var(--muted)' },
  '.cm-panels': { zIndex: '1', backgroundColor: 'var(--page)', color: 'var(--muted)' },
  '.cm-panels.cm-panels-top': { borderBottom: '1px solid var(--line)' },
  '.cm-lintRange-error': underlined('error'),
  '.cm-lintRange-warning': underlined('warning'),
  '.cm-tooltip': {
    maxWidth: 'min(30rem, 90vw)',
    overflow: 'hidden auto',
    border: '1px solid var(--line-strong)',
    borderRadius: 'var(--radius)',
    backgroundColor: 'var(--raised)',
    boxShadow: 'var(--shadow)',
    font: '0.8438rem/1.5 var(--sans)',
  },
  '.cm-tooltip .cm-tooltip-section:not(:first-child)': { borderTop: '1px solid var(--line)' },
  '.cm-diagnostic, .cm-help': { margin: '0', padding: '0.5rem 0.75rem' },
  '.cm-diagnostic-error': { borderLeft: '3px solid var(--error)' },
  '.cm-diagnostic-warning': { borderLeft: '3px solid var(--warning)' },
  '.cm-diagnosticAction': { backgroundColor: 'var(--accent)', color: 'var(--on-accent)' },
  '.cm-help p': { margin: '0.2rem 0 0' },
  '.cm-help a': { color: 'var(--accent)', fontFamily: 'var(--mono)', fontWeight: '600' },
  '.cm-help small': { color: 'var(--muted)' },
});
