import { Ban, Diamond } from "lucide-preact";
import { useEffect, useRef } from "preact/hooks";
import type { MarkField } from "../request/choices";
import { anchorCell, outcome, takeTool, tool } from "./marking";

const TOOLS = [
  { field: "closedCells", label: "Close a stretch", icon: Ban },
  { field: "pinnedCells", label: "Pin a sensor", icon: Diamond },
] as const;

function describeNext(field: MarkField): string {
  if (field === "pinnedCells") return "Pick where a sensor must stand all day, or a pin to take it away.";
  return anchorCell.value === null
    ? "Pick one end of a stretch where no sensor may stand, or a closed one to open it."
    : "Now pick its other end.";
}

export function MarkTools() {
  const bar = useRef<HTMLDivElement>(null);

  useEffect(() => {
    function leave({ key }: KeyboardEvent): void {
      if (key !== "Escape" || !tool.peek()) return;
      bar.current?.querySelector<HTMLElement>("[aria-pressed=true]")?.focus();
      takeTool(null);
    }
    window.addEventListener("keydown", leave);
    return () => window.removeEventListener("keydown", leave);
  }, []);

  return (
    <div class="mark-tools" ref={bar}>
      {TOOLS.map(({ field, label, icon: Icon }) => (
        <button
          key={field}
          type="button"
          class="button small"
          aria-pressed={tool.value === field}
          onClick={() => takeTool(tool.value === field ? null : field)}
        >
          <Icon /> {label}
        </button>
      ))}
      <p id="marking-help" class="hint" role="status">
        {tool.value ? (
          <>
            <strong>{outcome.value}</strong> {describeNext(tool.value)}{" "}
            <span class="marking-keys">Click the road, or use the arrows and Enter. Esc ends.</span>
          </>
        ) : (
          "For the next plan"
        )}
      </p>
    </div>
  );
}
