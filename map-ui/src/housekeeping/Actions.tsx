import { Pencil, Trash2 } from "lucide-preact";
import { api, bodyOf, byId } from "../api/client";
import type { Corridor, Dataset, Solve, SolveSummary } from "../api/types";
import { askToDelete, askToRename } from "../form/dialogs";
import { amend, pageView, view } from "../state/navigation";
import { canPlan } from "../state/session";
import { corridor, corridors, datasets, refresh } from "../state/store";
import { IconButton } from "../ui/IconButton";
import { goesWithCorridor, goesWithDataset, goesWithPlan } from "./consequences";

const PATHS = {
  corridor: "/api/v1/corridors/{id}",
  dataset: "/api/v1/datasets/{id}",
  plan: "/api/v1/solves/{id}",
} as const;

interface Props {
  kind: keyof typeof PATHS;
  thing: { id: string; name: string };
  consequence(): Promise<string>;
  /** Leaves whatever showed the deleted thing. */
  onDeleted?(): Promise<void> | void;
}

function Actions({ kind, thing: { id, name }, consequence, onDeleted }: Props) {
  async function rename(newName: string): Promise<void> {
    await bodyOf<unknown>(api.PATCH(PATHS[kind], { ...byId(id), body: { name: newName } }));
    await refresh();
  }
  async function remove(): Promise<void> {
    await bodyOf(api.DELETE(PATHS[kind], byId(id)));
    await onDeleted?.();
    await refresh();
  }
  if (!canPlan.value) return <span />;
  return (
    <span class="actions">
      <IconButton icon={Pencil} label={`Rename ${kind} ${name}`} onClick={() => askToRename(kind, name, rename)} />
      <IconButton
        icon={Trash2}
        label={`Delete ${kind} ${name}`}
        onClick={async () => askToDelete(`the ${kind} “${name}”`, await consequence(), remove)}
      />
    </span>
  );
}

// The counts are read afresh before they are shown: a colleague may have added plans since.

export function CorridorActions({ thing }: { thing: Corridor }) {
  async function consequence(): Promise<string> {
    await corridor.reload();
    return goesWithCorridor(corridor.data.peek() ?? thing);
  }
  async function leave(): Promise<void> {
    await corridors.reload();
    amend(pageView("home"));
  }
  return <Actions kind="corridor" thing={thing} consequence={consequence} onDeleted={leave} />;
}

export function DatasetActions({ thing }: { thing: Dataset }) {
  async function consequence(): Promise<string> {
    await datasets.reload();
    return goesWithDataset(datasets.data.peek()?.find(({ id }) => id === thing.id) ?? thing);
  }
  return <Actions kind="dataset" thing={thing} consequence={consequence} />;
}

export function PlanActions({ thing }: { thing: Solve | SolveSummary }) {
  function leave(): void {
    if (view.peek().id === thing.id) amend(pageView("corridor", thing.corridorId));
    else if (view.peek().compare === thing.id) amend({ compare: null });
  }
  const consequence = async () => goesWithPlan({ studyId: "studyId" in thing ? thing.studyId : null });
  return <Actions kind="plan" thing={thing} consequence={consequence} onDeleted={leave} />;
}
