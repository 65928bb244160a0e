import type { ComponentChildren } from "preact";
import { canPlan } from "../state/session";

/** Wraps whatever stores something, which a viewer may not do. */
export function ForPlanners({ children }: { children: ComponentChildren }) {
  return canPlan.value ? children : null;
}
