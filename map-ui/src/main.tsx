import "./ui/base.css";
import "./ui/controls.css";
import "./ui/content.css";
import { render } from "preact";
import { watchConnection } from "./api/connection";
import { App } from "./app/App";
import { handleShortcut } from "./app/shortcuts";
import { ignoreStrayDrops } from "./form/dropped";
import { fontLoaded } from "./paint/canvas";

watchConnection();
ignoreStrayDrops();
document.addEventListener("keydown", handleShortcut);
document.fonts.addEventListener("loadingdone", () => {
  fontLoaded.value = true;
});
render(<App />, document.getElementById("app") ?? document.body);
