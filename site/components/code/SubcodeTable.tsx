import type { JSX } from 'preact';
import type { Subcode } from '../../../src/catalog/types.ts';
import type { LinkScope } from '../../lib/links.ts';
import { Passage } from '../Passage.tsx';

interface Props {
  scope: LinkScope;
  rows: Subcode[];
  anchors: Map<Subcode, string>;
}

export const hasNumbers = (rows: Subcode[]): boolean => rows.some(({ code }) => /^\d/.test(String(code)));

export function SubcodeTable({ scope, rows, anchors }: Props): JSX.Element {
  const isNumbered = hasNumbers(rows);
  return (
    <table class={isNumbered ? 'subcodes' : 'subcodes causes'}>
      <thead>
        <tr>
          <th scope="col">{isNumbered ? 'Subcode' : 'Cause'}</th>
          <th scope="col">Meaning</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr id={anchors.get(row)}>
            <th scope="row">
              <a class="id" href={`#${anchors.get(row)}`}>
                {row.code}
              </a>
            </th>
            <td>
              <Passage scope={scope} text={row.meaning} />
              {row.action && (
                <div class="row-action">
                  <Passage scope={scope} text={row.action} />
                </div>
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
