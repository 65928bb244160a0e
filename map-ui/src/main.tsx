import "./ui/base.css";
import "./ui/controls.css";
import "./ui/content.css";
import { render } from "preact";
import { watchConnection } from "./api/connection";
import { App } from "./app/App";
import { handleShortcut } from "./app/shortcuts";
import { fontLoaded } from "./ui/canvas";
import { ignoreStrayDrops } from "./upload/dropped";

watchConnection();
ignoreStrayDrops();
document.addEventListener("keydown", handleShortcut);
document.fonts.addEventListener("loadingdone", () => {
  fontLoaded.value = true;
});
render(<App />, document.getElementById("app") ?? document.body);
