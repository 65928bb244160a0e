import { ChevronLeft, Printer } from "lucide-preact";
import type { ComponentChildren } from "preact";
import type { Resource } from "../state/resource";
import { datasets, geometry, solve } from "../state/store";
import { Link } from "../ui/Link";
import { Loading, LoadRefusal } from "../ui/Notice";
import "./handover.css";

interface Props {
  title: string;
  /** What the sheets show, besides the open solve, its road and its dataset. */
  content: Resource<unknown>;
  children: ComponentChildren;
}

/** Sheets of the open solve, under a bar that is not printed. */
export function PrintPage({ title, content, children }: Props) {
  const open = solve.data.value;
  const parts = [solve, content, geometry, datasets];
  const ready = parts.every(({ data }) => data.value !== undefined);
  return (
    <main class="print-page">
      <div class="print-bar">
        <Link page={open ? "solve" : "home"} id={open?.id} class="back">
          <ChevronLeft /> {open ? "Back to the plan" : "Waypost"}
        </Link>
        <h1>{title}</h1>
        <button type="button" class="button primary" disabled={!ready} onClick={() => window.print()}>
          <Printer /> Print
        </button>
      </div>
      <LoadRefusal of={parts} />
      {children}
      {!ready && parts.some(({ loading }) => loading.value) && <Loading />}
    </main>
  );
}
