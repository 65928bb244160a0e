import type { Study, StudyPoint } from "../api/types";
import { count, formatNumber, toPercent } from "../text/format";

interface Kind {
  question: string;
  about: string;
  /** What the chart's x is. */
  axis: string;
  x(point: StudyPoint): number | null;
  name(point: StudyPoint): string;
}

export const KINDS: Record<Study["kind"], Kind> = {
  sensors: {
    question: "How many sensors?",
    about: "The error for each number, moving and parked.",
    axis: "Mobile sensors",
    x: ({ value }) => value,
    name: ({ value }) => count(value, "sensor"),
  },
  period: {
    question: "How often to move?",
    about: "The error as the periods grow longer.",
    axis: "Minutes per period",
    x: ({ value }) => value,
    name: ({ value }) => count(value, "minute"),
  },
  precision: {
    question: "How precise a sensor?",
    about: "The error with better and worse sensors.",
    axis: "How far a sensor's speeds are off, %",
    x: ({ value }) => toPercent(value),
    name: ({ value }) => `Off by ${toPercent(value)}%`,
  },
  flow: {
    question: "Accuracy, or traffic seen?",
    about: "The error that it costs to see more vehicles.",
    axis: "Vehicles seen per period",
    x: ({ flow }) => flow,
    name: ({ value }) => `Weight ${value}`,
  },
  permanent: {
    question: "Mobile or permanent?",
    about: "The error that a budget buys, at your prices.",
    axis: "Cost",
    x: ({ cost }) => cost,
    name: ({ value, permanent }) => `${formatNumber(value)} ${permanent ? "permanent" : "mobile"}`,
  },
};

export const PERMANENT_NOTE = "Permanent detectors are modelled as parked sensors, as precise as the fixed ones.";
