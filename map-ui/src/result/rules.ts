import { computed } from "@preact/signals";
import { listRules } from "../request/describeRules";
import { getCell } from "../road/road";
import { corridor, road, solve } from "../state/store";

/** The open plan's rules of the road, each with its name. */
export const rules = computed(() => {
  const [settings, units, shape] = [solve.data.value?.settings, corridor.data.value, road.value];
  return settings && units && shape ? listRules(settings, units, (cell) => getCell(shape, cell).pile) : [];
});
