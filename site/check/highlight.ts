import { highlighting } from '../editor/highlight.ts';

export const highlight = highlighting({
  comment: /^(?:\*|\/\/\*).*/,
  statement: /^(?:\/\/\S*|ADA[A-Z]{3}\b|NODE\b|DRIVER\b|LINK\b)/,
  keyword: /\b[A-Z][A-Z0-9]*(?==)/,
});
