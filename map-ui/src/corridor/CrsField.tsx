import { type FieldProps, TextField } from "../form/Field";

const SYSTEMS = ["EPSG:4326", "GCJ-02", "BD-09"];

export function CrsField(props: FieldProps) {
  return <TextField {...props} placeholder="e.g. EPSG:2274 or GCJ-02" suggestions={SYSTEMS} />;
}
