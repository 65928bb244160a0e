import { type APIRequestContext, type APIResponse, expect } from "@playwright/test";
import type { Corridor, Dataset, Simulation, SimulationRequest, Solve, SolveRequest, Study } from "../../src/api/types";
import { markers, PLACES, readings, SENSORS } from "./files";

async function bodyOf<T>(call: Promise<APIResponse>): Promise<T> {
  const response = await call;
  await expect(response).toBeOK();
  return response.json();
}

/** Sets the scene through the public API, for tests that are about something else. */
export class Seed {
  constructor(private readonly request: APIRequestContext) {}

  get<T>(path: string): Promise<T> {
    return bodyOf(this.request.get(`/api/v1${path}`));
  }

  corridor(fields: Record<string, string | ReturnType<typeof markers>> = {}): Promise<Corridor> {
    const multipart = { name: "Test road", start: "K10+000", end: "K16+000", markers: markers(), ...fields };
    return bodyOf(this.request.post("/api/v1/corridors", { multipart }));
  }

  dataset(corridor: Corridor, file = readings()): Promise<Dataset> {
    const options = { multipart: { file, name: "Mornings" }, timeout: 0 };
    return bodyOf(this.request.post(`/api/v1/corridors/${corridor.id}/datasets`, options));
  }

  /** A corridor with two fixed sensors, two ramps and four mornings of readings. */
  async road(name = "Test road"): Promise<Dataset> {
    const corridor = await this.corridor({ name });
    await bodyOf(this.request.put(`/api/v1/corridors/${corridor.id}/sensors`, { multipart: { file: SENSORS } }));
    await bodyOf(this.request.put(`/api/v1/corridors/${corridor.id}/places`, { multipart: { file: PLACES } }));
    return this.dataset(corridor);
  }

  ask(dataset: Dataset, settings: Partial<SolveRequest> = {}): Promise<Solve> {
    const data = { datasetId: dataset.id, mobileSensors: 3, seconds: 0.2, ...settings };
    return bodyOf(this.request.post("/api/v1/solves", { data }));
  }

  async solve(dataset: Dataset, settings: Partial<SolveRequest> = {}): Promise<Solve> {
    const { id } = await this.ask(dataset, settings);
    const read = () => this.get<Solve>(`/solves/${id}`);
    await expect.poll(async () => (await read()).status, { intervals: [150], timeout: 300_000 }).toMatch(/done|failed/);
    const solve = await read();
    expect(solve.failure).toBeNull();
    return solve;
  }

  simulate(corridorId: string, data: SimulationRequest): Promise<Simulation> {
    return bodyOf(this.request.post(`/api/v1/corridors/${corridorId}/simulations`, { data }));
  }

  study({ id }: Solve, sensorCounts: number[]): Promise<Study> {
    const data = { solveId: id, kind: "sensors", values: sensorCounts };
    return bodyOf(this.request.post("/api/v1/studies", { data }));
  }

  /** A plan whose cells a test knows. Unless told otherwise, three sensors parked at K10+950, K12+950 and K15+450. */
  async knownPlan(dataset: Dataset, cellsIn = (_period: number) => [10, 30, 55]): Promise<Solve> {
    const { id, periods } = await this.solve(dataset);
    const data = { name: "Known", cells: periods.map((_, period) => cellsIn(period)) };
    const saved = await bodyOf<Solve>(this.request.post(`/api/v1/solves/${id}/adjustments`, { data }));
    return this.get(`/solves/${saved.id}`);
  }
}
