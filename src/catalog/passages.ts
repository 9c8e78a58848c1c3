import type { Variant } from './types.ts';

/** What happened, in short: the first paragraph of the explanation, or its first sentence if the paragraph is long. */
export function summaryOf(variant: Variant | undefined): string {
  const [paragraph = ''] = (variant?.explanation ?? '').split('\n', 1);
  return (paragraph.length > 240 && /^.{20,}?[.:](?= [A-Z])/.exec(paragraph)?.[0]) || paragraph;
}
