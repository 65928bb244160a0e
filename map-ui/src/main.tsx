import { render } from "preact";

render(<h1>Waypost</h1>, document.getElementById("app") ?? document.body);
