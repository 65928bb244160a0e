import type { ComponentChildren } from "preact";

interface Props<T extends string> {
  label: string;
  names: Record<T, string>;
  selected: T;
  onSelect(tab: T): void;
  children: ComponentChildren;
}

export function Tabs<T extends string>({ label, names, selected, onSelect, children }: Props<T>) {
  const tabs = Object.keys(names) as T[];

  function step(event: KeyboardEvent): void {
    const now = tabs.indexOf(selected);
    const index = { ArrowLeft: now - 1, ArrowRight: (now + 1) % tabs.length, Home: 0, End: -1 }[event.key];
    const next = index === undefined || event.altKey ? undefined : tabs.at(index);
    if (!next) return;
    event.preventDefault();
    onSelect(next);
    document.getElementById(`tab-${next}`)?.focus();
  }

  return (
    <>
      <div class="tabs" role="tablist" aria-label={label} onKeyDown={step}>
        {tabs.map((tab) => (
          <button
            key={tab}
            id={`tab-${tab}`}
            type="button"
            role="tab"
            aria-selected={tab === selected}
            aria-controls="tab-panel"
            tabIndex={tab === selected ? 0 : -1}
            onClick={() => onSelect(tab)}
          >
            {names[tab]}
          </button>
        ))}
      </div>
      <div id="tab-panel" role="tabpanel" aria-labelledby={`tab-${selected}`} key={selected}>
        {children}
      </div>
    </>
  );
}
