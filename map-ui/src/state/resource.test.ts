import { signal } from "@preact/signals";
import { expect, it } from "vitest";
import { connected } from "../api/connection";
import { Refusal } from "../api/refusal";
import { resource } from "./resource";

/** A resource keyed like "scope/detail", whose answers the test gives by hand. */
function byHand() {
  const key = signal<string | null>("a/1");
  const calls: { resolve(data: string): void; reject(error: Error): void }[] = [];
  const load = () => new Promise<string>((resolve, reject) => calls.push({ resolve, reject }));
  return {
    key,
    calls,
    loaded: resource(
      () => key.value,
      load,
      (whole) => whole[0],
    ),
  };
}

it("ignores a slow answer to an earlier question", async () => {
  const { key, calls, loaded } = byHand();
  key.value = "a/2";
  calls[1]?.resolve("second");
  calls[0]?.resolve("first");
  await loaded.settled();
  expect(loaded.data.value).toBe("second");
});

it("keeps old data on show within a scope, and never across scopes", async () => {
  const { key, calls, loaded } = byHand();
  calls[0]?.resolve("first");
  await loaded.settled();
  key.value = "a/2";
  expect(loaded.data.value).toBe("first");
  key.value = "b/1";
  expect(loaded.data.value).toBeUndefined();
});

it("drops what the server now refuses", async () => {
  const { calls, loaded } = byHand();
  calls[0]?.resolve("first");
  await loaded.settled();
  const reloaded = loaded.reload();
  calls[1]?.reject(new Refusal("Gone", null, 404));
  await reloaded;
  expect([loaded.data.value, loaded.refusal.value?.status]).toEqual([undefined, 404]);
});

it("keeps its data through a lost connection, and loads again afterwards", async () => {
  const { key, calls, loaded } = byHand();
  calls[0]?.resolve("first");
  await loaded.settled();
  connected.value = false;
  key.value = "a/2";
  calls[1]?.reject(new Refusal("Unreachable"));
  await loaded.settled();
  expect(loaded.data.value).toBe("first");
  connected.value = true;
  calls[2]?.resolve("second");
  await loaded.settled();
  expect([loaded.data.value, loaded.refusal.value]).toEqual(["second", undefined]);
});
