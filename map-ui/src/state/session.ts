import { computed } from "@preact/signals";
import { api, bodyOf } from "../api/client";
import { resource } from "./resource";

export const session = resource(
  () => true,
  (_, signal) => bodyOf(api.GET("/api/v1/session", { signal })),
);

/** Only decides what is offered: the server is what refuses. */
export const canPlan = computed(() => session.data.value?.canPlan ?? true);
