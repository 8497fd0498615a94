import { moved, type Spot } from "../../solution/gantt";
import type { Row } from "./ganttRow";

/** Makes the chart one stop for Tab, with arrow keys inside, and spells out the task in question. */
export function followTasks(chart: HTMLElement, rows: readonly Row[], readout: HTMLElement): void {
  const bars = rows.map((row) => row.bars);
  const taskAt = ([row, index]: Spot) => rows[row]?.tasks[index];
  let spot: Spot = [bars.findIndex((row) => row.length > 0), 0];
  taskAt(spot)?.setAttribute("tabindex", "0");

  chart.addEventListener("focusin", ({ target }) => {
    if (!(target instanceof HTMLElement)) return;
    const row = rows.findIndex(({ root }) => root.contains(target));
    taskAt(spot)?.setAttribute("tabindex", "-1");
    spot = [row, rows[row]?.tasks.indexOf(target) ?? 0];
    target.tabIndex = 0;
    readout.textContent = target.title;
  });
  chart.addEventListener("keydown", (event) => {
    const isPlain = !(event.altKey || event.ctrlKey || event.metaKey);
    const next = isPlain ? moved(bars, spot, event.key) : undefined;
    if (next === undefined) return;
    event.preventDefault();
    taskAt(next)?.focus();
  });
}
