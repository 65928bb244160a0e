import { WifiOff } from "lucide-preact";
import { connected, sessionEnded } from "../api/connection";

/** What keeps the page from its server, if anything. */
export function Banner() {
  if (sessionEnded.value) {
    return (
      <p class="banner" role="alert">
        Your session has ended.
        <button type="button" class="button small" onClick={() => location.reload()}>
          Sign in again
        </button>
      </p>
    );
  }
  return connected.value ? null : (
    <p class="banner" role="alert">
      <WifiOff /> Connection lost. Trying again…
    </p>
  );
}
