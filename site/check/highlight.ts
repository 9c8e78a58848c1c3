import type { Extension } from '@codemirror/state';
import { Decoration, EditorView, MatchDecorator, ViewPlugin, type ViewUpdate } from '@codemirror/view';

const TOKENS = {
  comment: /^(?:\*|\/\/\*).*/,
  statement: /^(?:\/\/\S*|ADA[A-Z]{3}\b|NODE\b|DRIVER\b|LINK\b)/,
  keyword: /\b[A-Z][A-Z0-9]*(?==)/,
};

const marks = Object.keys(TOKENS).map((name) => Decoration.mark({ class: `cm-deck-${name}` }));
const decorator = new MatchDecorator({
  regexp: new RegExp(
    Object.values(TOKENS)
      .map(({ source }) => `(${source})`)
      .join('|'),
    'g',
  ),
  decoration: (match) => marks[match.slice(1).findIndex(Boolean)] ?? null,
});

export const highlight: Extension = [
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
    '.cm-deck-comment': { color: 'var(--muted)' },
    '.cm-deck-statement': { color: 'var(--heading)', fontWeight: '600' },
    '.cm-deck-keyword': { color: 'var(--accent)' },
  }),
];
