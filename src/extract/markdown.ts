import type { Root } from 'mdast';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';

export interface SourceFile {
  name: string;
  text: string;
}

const processor = unified().use(remarkParse).use(remarkGfm, { singleTilde: false });

/** The one pipeline for our corpus and for the vendor's manuals. */
export function parseMarkdown(text: string): Root {
  return processor.parse(text);
}
