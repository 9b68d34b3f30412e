import "uplot/dist/uPlot.min.css";
import "./pane.css";
import { render } from "preact";
import { type Host, Pane } from "./pane";

export function mountPane(root: HTMLElement, host: Host): void {
  root.textContent = "";
  render(<Pane host={host} />, root);
}
