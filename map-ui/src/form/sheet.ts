import { computed, signal } from "@preact/signals";
import type { Template } from "../api/types";
import { csvFile, readCsv } from "./csv";

/** A table that the server has begun, with names in its first column, for the planner to complete. */
export class Sheet {
  readonly header: string[];
  /** The form field that the finished table goes in. */
  readonly field: string;
  readonly rows = signal<string[][]>([]);
  readonly filledCount = computed(() => this.rows.value.filter((row) => row.slice(1).some(Boolean)).length);
  readonly begun = computed(() => this.filledCount.value > 0);

  constructor(
    readonly template: Template,
    field: string | null,
  ) {
    const [header = [], ...rows] = readCsv(template.csv);
    this.header = header;
    this.field = field ?? "file";
    this.rows.value = rows;
  }

  /** Writes a block of values, as copied from a spreadsheet, into those rows from a column on. */
  write(rows: number[], column: number, block: string[][]): void {
    const next = [...this.rows.value];
    block.forEach((values, i) => {
      const at = rows[i] ?? -1;
      const row = next[at];
      if (row) next[at] = row.map((value, place) => values[place - column] ?? value);
    });
    this.rows.value = next;
  }

  toFile(): File {
    return csvFile(this.template.fileName, [this.header, ...this.rows.value]);
  }
}

/** A name without the apostrophe that keeps a spreadsheet from taking it for a formula. */
export function plainName(name: string): string {
  return name.replace(/(^|;)'(?=[\s"]*[-=+@＝＋－＠])/g, "$1");
}
