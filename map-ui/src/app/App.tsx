import { useSignalEffect } from "@preact/signals";
import { DialogHost } from "../form/dialogs";
import { CrewSheet } from "../handover/CrewSheet";
import { Tooltip } from "../overlay/Tooltip";
import { Report } from "../report/Report";
import { page, pageId } from "../state/navigation";
import { canPlan } from "../state/session";
import { corridor, solve } from "../state/store";
import { Banner } from "./Banner";
import { Panel } from "./Panel";
import { Stage } from "./Stage";
import { TopBar } from "./TopBar";
import "./app.css";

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
