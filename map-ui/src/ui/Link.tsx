import type { ComponentChildren } from "preact";
import { go, pageView } from "../state/navigation";
import { formatView, HOME, type Page } from "../state/view";

interface Props {
  page: Page;
  id?: string;
  class?: string;
  current?: boolean;
  children: ComponentChildren;
}

/** A real link, which opens in place unless the click asks for a new tab. */
export function Link({ page, id, current, children, ...rest }: Props) {
  function open(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    go(pageView(page, id));
  }
  return (
    <a {...rest} href={formatView({ ...HOME, page, id: id ?? null })} aria-current={current && "page"} onClick={open}>
      {children}
    </a>
  );
}
