import { undoMove } from "../adjust/draft";
import { page } from "../state/navigation";
import { pickPeriod, togglePlaying } from "../state/playback";
import { clearHover, period } from "../state/selection";

/** Controls that have their own use for the keys. */
const TYPING = "input:not([type=range], [type=radio]), dialog";
const ARROW_USERS = "input, select, .map";
const SPACE_USERS = "input:not([type=range]), select, button, summary";

export function handleShortcut(event: KeyboardEvent): void {
  if (event.key === "Escape") clearHover();
  if (page.peek() !== "solve" || event.defaultPrevented || event.altKey) return;
  const within = (selector: string) => event.target instanceof Element && event.target.closest(selector) !== null;
  if (within(TYPING)) return;
  if (event.ctrlKey || event.metaKey) {
    if (event.key !== "z") return;
    undoMove();
  } else if (event.key === " " && !within(SPACE_USERS)) togglePlaying();
  else if (event.key === "ArrowLeft" && !within(ARROW_USERS)) pickPeriod(period.peek() - 1);
  else if (event.key === "ArrowRight" && !within(ARROW_USERS)) pickPeriod(period.peek() + 1);
  else return;
  event.preventDefault();
}
