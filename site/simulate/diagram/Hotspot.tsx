import type { ComponentChildren, JSX } from 'preact';
import type { Selection } from './states.ts';

export interface Picker {
  selected: Selection | undefined;
  select: (selection: Selection) => void;
}

interface Props {
  /** Without one the part is only drawn. */
  picker: Picker | undefined;
  selection: Selection;
  label: string;
  class: string;
  children: ComponentChildren;
}

/** A part of the diagram that works as a button. */
export function Hotspot({ picker, selection, label, class: classes, children }: Props): JSX.Element {
  if (!picker) return <g class={classes}>{children}</g>;
  const { selected, select } = picker;
  const press = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    select(selection);
  };
  return (
    <g
      class={`${classes} hotspot`}
      role="button"
      tabindex={0}
      aria-label={label}
      aria-pressed={selected?.kind === selection.kind && selected.name === selection.name}
      onClick={() => select(selection)}
      onKeyDown={press}
    >
      {children}
    </g>
  );
}
