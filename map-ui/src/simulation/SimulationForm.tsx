import { api, bodyOf, byId } from "../api/client";
import { asRefusal, Refusal } from "../api/refusal";
import type { Corridor } from "../api/types";
import { SelectField, TextField } from "../form/Field";
import { Form, FormStatus, Submit } from "../form/Form";
import { speedUnit } from "../text/format";
import { LoadRefusal } from "../ui/Notice";
import { RoadFeatures } from "./RoadFeatures";
import { controlOf, PLAIN, type Scenario, showSpeed, type TextName, toRequest, toScenario, USUAL } from "./scenario";
import { change, presets, showSimulation, simulations, typed } from "./simulations";

const OWN = "Your own figures";

function bind(name: TextName) {
  return { name, value: typed.value[name], onInput: (value: string) => change({ [name]: value }) };
}

function Presets({ corridor }: { corridor: Corridor }) {
  const { runs } = typed.value;
  const offered = [
    { name: "A plain road", description: "", scenario: { ...PLAIN, runs } },
    ...(presets.data.value ?? []).map(({ name, description, settings }) => ({
      name,
      description,
      scenario: { ...toScenario(settings, corridor.unit), runs },
    })),
  ];
  const traffic = (scenario: Scenario) =>
    JSON.stringify(Object.keys(PLAIN).map((key) => key !== "name" && scenario[key as keyof Scenario]));
  const present = offered.find(({ scenario }) => traffic(scenario) === traffic(typed.value));
  const names = [...offered.map(({ name }) => name), ...(present ? [] : [OWN])];
  return (
    <SelectField
      name="preset"
      label="Start from"
      value={present?.name ?? OWN}
      options={Object.fromEntries(names.map((name) => [name, name]))}
      hint={present?.description}
      onChange={(chosen) => change(offered.find(({ name }) => name === chosen)?.scenario ?? {})}
    />
  );
}

function More({ corridor: { unit } }: { corridor: Corridor }) {
  const speed = (name: TextName, usualKmh: number) => ({
    ...bind(name),
    placeholder: showSpeed(usualKmh, unit),
    suffix: speedUnit(unit),
    inputMode: "decimal" as const,
  });
  return (
    <details>
      <summary>
        More <span class="hint">trucks, speeds, warm-up, name</span>
      </summary>
      <div class="stack">
        <div class="pair">
          <TextField {...speed("speedLimitKmh", USUAL.speedLimitKmh)} label="Speed limit" />
          <TextField {...bind("truckShare")} label="Trucks" placeholder="10" suffix="%" inputMode="decimal" />
        </div>
        <div class="pair">
          <TextField {...speed("carSpeedKmh.min", USUAL.carSpeedKmh.min)} label="Slowest car wants" />
          <TextField {...speed("carSpeedKmh.max", USUAL.carSpeedKmh.max)} label="Fastest car wants" />
        </div>
        <div class="pair">
          <TextField {...speed("truckSpeedKmh.min", USUAL.truckSpeedKmh.min)} label="Slowest truck wants" />
          <TextField {...speed("truckSpeedKmh.max", USUAL.truckSpeedKmh.max)} label="Fastest truck wants" />
        </div>
        <div class="pair">
          <TextField
            {...bind("warmUpMinutes")}
            label="Warm-up"
            placeholder="As needed"
            suffix="min"
            inputMode="numeric"
          />
          <TextField {...bind("warmUpVph")} label="Its vehicles per hour" placeholder="As hour 1" inputMode="numeric" />
        </div>
        <p class="hint pair-hint">The warm-up fills the road, and is left out of the data.</p>
        <div class="pair pair-wide">
          <TextField {...bind("name")} label="Name of the dataset" placeholder="Optional" />
          <TextField {...bind("seed")} label="Random seed" placeholder="1" inputMode="numeric" />
        </div>
      </div>
    </details>
  );
}

export function SimulationForm({ corridor }: { corridor: Corridor }) {
  async function start(): Promise<void> {
    const body = toRequest(typed.peek(), corridor.unit);
    const { id } = await bodyOf(api.POST("/api/v1/corridors/{id}/simulations", { ...byId(corridor.id), body })).catch(
      (error) => {
        const { message, field, status, choices } = asRefusal(error);
        throw new Refusal(message, field && controlOf(field), status, choices);
      },
    );
    await simulations.reload();
    showSimulation(id);
  }

  return (
    <Form label="New simulation" class="block stack" onSubmit={start}>
      <Presets corridor={corridor} />
      <LoadRefusal of={[presets]} />
      <TextField
        {...bind("demandVph")}
        label="Vehicles entering, hour by hour"
        hint="One figure for each hour, over all lanes. Queues form where more arrive than the lanes can carry: about 1,800 each, where the road narrows."
      />
      <div class="pair">
        <TextField {...bind("lanes")} label="Lanes" inputMode="numeric" />
        <TextField {...bind("runs")} label="Days to simulate" placeholder="1" inputMode="numeric" />
      </div>
      <p class="hint pair-hint">Days differ by chance. With several, some are held back to test a plan.</p>
      <RoadFeatures corridor={corridor} />
      <More corridor={corridor} />
      <FormStatus />
      <div class="row row-fill solve-buttons">
        <Submit>Simulate</Submit>
      </div>
    </Form>
  );
}
