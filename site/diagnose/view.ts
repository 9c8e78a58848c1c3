import type { Catalog } from '../../src/catalog/catalog.ts';
import type { Finding } from '../../src/engine/diagnose/types.ts';
import type { DiagnosisWithFix } from '../../src/engine/reproduce/types.ts';
import type { LinkScope } from '../lib/links.ts';
import type { Excerpt } from './excerpts.ts';

/** What every part of a shown diagnosis needs. */
export interface View {
  catalog: Catalog;
  diagnosis: DiagnosisWithFix;
  excerpts: Excerpt[];
}

export interface FindingProps {
  view: View;
  finding: Finding;
}

export const scopeOf = ({ catalog }: View, { id }: Finding): LinkScope => ({ catalog, topic: catalog.get(id) });

export const findingAnchor = ({ index }: Finding): string => `finding-${index + 1}`;

export const lineAnchor = (fileIndex: number, line: number): string => `file-${fileIndex + 1}-line-${line}`;

/** Nothing, if the line is not among those shown. */
export function firstLineAnchor(
  { excerpts }: View,
  { file, line }: Pick<Finding, 'file' | 'line'>,
): string | undefined {
  const index = excerpts.findIndex(({ name }) => name === file);
  return excerpts[index]?.lines.some(({ number }) => number === line) ? lineAnchor(index, line) : undefined;
}
