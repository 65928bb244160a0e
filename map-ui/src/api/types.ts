import type { components } from "./schema";

type Schemas = components["schemas"];

export type CellCollection = Schemas["CellCollection"];
export type Choice = Schemas["Choice"];
export type Contour = Schemas["Contour"];
export type ConvergencePoint = Schemas["ConvergencePoint"];
export type Corridor = Schemas["Corridor"];
export type Dataset = Schemas["Dataset"];
export type DatasetPreview = Schemas["DatasetPreview"];
export type Evaluation = Schemas["Evaluation"];
export type Evidence = Schemas["Evidence"];
export type FileReport = Schemas["FileReport"];
export type MapSettings = Schemas["MapSettings"];
export type Period = Schemas["Period"];
export type PileLabel = Schemas["PileLabel"];
export type Place = Schemas["Place"];
export type Section = Schemas["Section"];
export type SectionPeriod = Schemas["SectionPeriod"];
export type Sensor = Schemas["Sensor"];
export type Simulation = Schemas["Simulation"];
export type SimulationRequest = Schemas["SimulationRequest"];
export type SimulationSettings = Schemas["SimulationSettings"];
export type Solve = Schemas["Solve"];
export type SolveEvent = Schemas["SolveEvent"];
export type SolveRequest = Schemas["SolveRequest"];
export type SolveSettings = Schemas["SolveSettings"];
export type SolveSummary = Schemas["SolveSummary"];
export type Sources = Schemas["Sources"];
export type Stay = Schemas["Stay"];
export type Study = Schemas["Study"];
export type StudyPoint = Study["points"][number];
export type StudyRequest = Schemas["StudyRequest"];
export type Template = Schemas["Template"];

export type Unit = Corridor["unit"];
export type Status = Solve["status"];
export type OverlayKind = Schemas["Overlay"]["kind"];
/** Indexed [period][cell - 1]; null where there is no data. */
export type Field = Schemas["Overlay"]["values"];
/** A plan's cells, indexed [period][sensor]. */
export type PlanCells = number[][];
