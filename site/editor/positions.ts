import type { Text } from '@codemirror/state';

/** Lines and columns count from 1. A place past the end of its line, or of the text, is that end. */
export function offsetOf(doc: Text, line: number, column: number): number {
  if (line > doc.lines) return doc.length;
  const { from, to } = doc.line(Math.max(1, line));
  return Math.min(from + Math.max(0, column - 1), to);
}

export function placeOf(doc: Text, offset: number): { line: number; column: number } {
  const { number, from } = doc.lineAt(offset);
  return { line: number, column: offset - from + 1 };
}
