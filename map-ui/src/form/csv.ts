import Papa from "papaparse";

export function readCsv(text: string): string[][] {
  return Papa.parse<string[]>(text, { delimiter: ",", skipEmptyLines: true }).data;
}

/** With a byte order mark, without which Excel garbles names that are not ASCII. */
export function csvFile(name: string, rows: string[][]): File {
  return new File([`\uFEFF${Papa.unparse(rows)}\r\n`], name, { type: "text/csv" });
}
