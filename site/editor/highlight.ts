import type { Extension } from '@codemirror/state';
import { Decoration, EditorView, MatchDecorator, ViewPlugin, type ViewUpdate } from '@codemirror/view';

/** The patterns are tried on each line, and may have no capturing group. */
export function highlighting(tokens: Record<'comment' | 'statement' | 'keyword', RegExp>): Extension {
  const marks = Object.keys(tokens).map((name) => Decoration.mark({ class: `cm-token-${name}` }));
  const decorator = new MatchDecorator({
    regexp: new RegExp(
      Object.values(tokens)
        .map(({ source }) => `(${source})`)
        .join('|'),
      'g',
    ),
    decoration: (match) => marks[match.slice(1).findIndex(Boolean)] ?? null,
  });

  return [
    ViewPlugin.define(
      (view) => ({
        decorations: decorator.createDeco(view),
        update(update: ViewUpdate) {
          this.decorations = decorator.updateDeco(update, this.decorations);
        },
      }),
      { decorations: (plugin) => plugin.decorations },
    ),
    EditorView.theme({
      '.cm-token-comment': { color: 'var(--muted)' },
      '.cm-token-statement': { color: 'var(--heading)', fontWeight: '600' },
      '.cm-token-keyword': { color: 'var(--accent)' },
    }),
  ];
}
