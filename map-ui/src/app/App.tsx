import { useSignalEffect } from "@preact/signals";
import { CorridorPanel } from "../corridor/CorridorPanel";
import { NewCorridor } from "../corridor/NewCorridor";
import { Dock } from "../diagram/Dock";
import { DrawingMap } from "../drawing/DrawingMap";
import { drawing } from "../drawing/line";
import { CrewSheet } from "../handover/CrewSheet";
import { MapView } from "../map/MapView";
import { OverlayBar } from "../overlay/OverlayBar";
import { overlay } from "../overlay/overlay";
import { Tooltip } from "../overlay/Tooltip";
import { Report } from "../report/Report";
import { page, viewField } from "../state/navigation";
import { canPlan } from "../state/session";
import { corridor, geometry, mapSettings, solve } from "../state/store";
import { draft } from "../traffic/draft";
import { ImportPanel } from "../traffic/ImportPanel";
import { Preview } from "../traffic/Preview";
import { DialogHost } from "../ui/dialogs";
import { Link } from "../ui/Link";
import { Loading, LoadProblem } from "../ui/Notice";
import { Banner } from "./Banner";
import { landing } from "./home";
import { SolvePanel } from "./SolvePanel";
import { TopBar } from "./TopBar";
import { Welcome } from "./Welcome";
import "./app.css";

const pageId = viewField("id");

function Panel() {
  if (page.value === "new-corridor") {
    return canPlan.value ? (
      <NewCorridor />
    ) : (
      <div class="block stack">
        <h1>No corridor is open</h1>
        <p>Once a planner has added one, open it from the list above.</p>
      </div>
    );
  }
  if (page.value === "solve" && solve.data.value) return <SolvePanel solve={solve.data.value} />;
  if (page.value === "corridor" && corridor.data.value) {
    return draft.value ? (
      <ImportPanel corridor={corridor.data.value} draft={draft.value} />
    ) : (
      <CorridorPanel corridor={corridor.data.value} />
    );
  }
  const subject = page.value === "home" ? landing : page.value === "solve" ? solve : corridor;
  if (subject.problem.value?.status !== 404) {
    return <div class="block">{subject.problem.value ? <LoadProblem of={[subject]} /> : <Loading />}</div>;
  }
  return (
    <div class="block stack">
      <h1>No such {page.value === "solve" ? "plan" : "corridor"}</h1>
      <p>It may have been deleted, or the address may be incomplete.</p>
      <Link page="home" class="button">
        Open the latest work
      </Link>
    </div>
  );
}

function Stage() {
  const open = solve.data.value;
  const isNew = page.value === "new-corridor";
  const preview = draft.value?.preview.value;
  if (draft.value && preview && corridor.data.value) {
    return <Preview corridor={corridor.data.value} preview={preview} stale={!draft.value.ready.value} />;
  }
  if (isNew && drawing.value) return <DrawingMap />;
  return (
    <div class={isNew ? "stage stage-empty" : "stage"}>
      {open && <OverlayBar solve={open} />}
      <div class="stage-map">
        {isNew ? <Welcome /> : <MapView />}
        <div class="stage-problem">{corridor.data.value && <LoadProblem of={[mapSettings, geometry, overlay]} />}</div>
      </div>
      {corridor.data.value?.note && <p class="stage-note">{corridor.data.value.note}</p>}
      {open && <Dock />}
    </div>
  );
}

function Workbench() {
  return (
    <div class="workbench">
      <TopBar />
      <main>
        <div class="panel" key={pageId.value}>
          {!canPlan.value && (
            <p class="view-only">
              View only: your account may look, compare and export, but not store anything. Ask an administrator if you
              need to plan.
            </p>
          )}
          <Panel />
        </div>
        <Stage />
      </main>
      <Tooltip />
      <DialogHost />
    </div>
  );
}

export function App() {
  useSignalEffect(() => {
    const sheet = page.value === "report" ? "Report" : page.value === "crew-sheet" && "Crew sheet";
    const parts = [sheet, solve.data.value?.name, corridor.data.value?.name];
    document.title = [...parts.filter(Boolean), "Waypost"].join(" · ");
  });
  return (
    <>
      {page.value === "crew-sheet" ? <CrewSheet /> : page.value === "report" ? <Report /> : <Workbench />}
      <Banner />
    </>
  );
}
