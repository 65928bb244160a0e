import { Plus, X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { IconButton } from "../ui/IconButton";
import { BLANK_ROWS, type Lists, type Rows } from "./scenario";
import { change, typed } from "./simulations";

/** What a field of one row needs: its name in the API, its value, and the way to change it. */
type Bind<R> = <F extends keyof R & string>(field: F) => { name: string; value: R[F]; onInput(value: R[F]): void };

interface Props<K extends keyof Rows> {
  list: K;
  title: string;
  /** One row, in lower case. */
  noun: string;
  hint: string;
  /** Another way to add rows. */
  extra?: ComponentChildren;
  children(bind: Bind<Rows[K]>): ComponentChildren;
}

/** A fold of rows that can be added and removed. */
export function RowList<K extends keyof Rows>({ list, title, noun, hint, extra, children }: Props<K>) {
  const fold = useRef<HTMLDetailsElement>(null);
  const lists: Lists = typed.value;
  const rows = lists[list];

  function add(): void {
    change({ [list]: [...rows, BLANK_ROWS[list]] });
    requestAnimationFrame(() =>
      fold.current?.querySelector<HTMLElement>("fieldset:last-of-type :is(input, select)")?.focus(),
    );
  }

  function remove(index: number): void {
    change({ [list]: rows.toSpliced(index, 1) });
    fold.current?.querySelector<HTMLElement>(".add-row")?.focus();
  }

  return (
    <details ref={fold}>
      <summary>
        {title} <span class="hint">{rows.length || "none"}</span>
      </summary>
      <div class="stack">
        <p class="hint">{hint}</p>
        {rows.map((row, i) => (
          <fieldset key={i} class="list-row">
            <legend>
              {noun} {i + 1}
            </legend>
            {children((field) => ({
              name: `${list}[${i}].${field}`,
              value: row[field],
              onInput: (value) => change({ [list]: rows.with(i, { ...row, [field]: value }) }),
            }))}
            <IconButton icon={X} label={`Remove ${noun} ${i + 1}`} onClick={() => remove(i)} />
          </fieldset>
        ))}
        <div class="row list-buttons">
          <button type="button" class="button small add-row" onClick={add}>
            <Plus /> Add a {noun}
          </button>
          {extra}
        </div>
      </div>
    </details>
  );
}
