import type { JSX } from 'preact';
import type { Parameter } from '../../src/catalog/types.ts';
import { limitsOf } from '../lib/limits.ts';
import type { LinkScope } from '../lib/links.ts';
import { Linked } from './Passage.tsx';

export function Limits({ scope, parameter }: { scope: LinkScope; parameter: Parameter }): JSX.Element | null {
  const limits = limitsOf(parameter);
  if (limits.length === 0) return null;
  return (
    <dl class="limits">
      {limits.map(([label, value]) => (
        <div>
          <dt>{label}</dt>
          <dd>
            <Linked scope={scope} text={value} parameters={false} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
