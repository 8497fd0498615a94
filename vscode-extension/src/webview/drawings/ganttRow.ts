import { type Axis, shareOf } from "../../solution/axis";
import { type Bar, rowTop, taskText } from "../../solution/gantt";
import type { Schedule } from "../../solution/reply";
import { exact } from "../../solution/score";
import { element, percent, withAttributes, withStyle } from "../dom";

/** A row is high enough for a label on its thinnest task, up to this many lines. */
const MOST_LINES = 8;

export interface Row {
  readonly root: HTMLElement;
  readonly bars: readonly Bar[];
  /** For each bar, its lowest piece, which stands for the task. */
  readonly tasks: readonly (HTMLElement | undefined)[];
}

export function ganttRow(
  schedule: Schedule,
  bars: readonly Bar[],
  time: Axis,
  hues: ReadonlyMap<string, number>,
): Row {
  const top = rowTop(schedule, bars);
  const thinnest = bars.reduce(
    (least, { task }) => Math.min(least, Number(task.demand) || top),
    top,
  );
  const lines = Math.min(MOST_LINES, top / thinnest);
  const lane = withStyle(element("div", "lane"), { "--lines": String(lines) });
  const tasks = bars.map(({ task, start, end, bands }) => {
    const title = taskText(task);
    const pieces = bands.map(({ from, to }, i) => {
      const height = (to - from) / top;
      const piece = element(
        "div",
        "task",
        height * lines > 0.6 ? element("span", "", task.group) : "",
      );
      withAttributes(
        piece,
        i === 0 ? { title, role: "img", tabindex: "-1" } : { title, "aria-hidden": "true" },
      );
      return withStyle(piece, {
        left: percent(shareOf(time, start)),
        width: percent(shareOf(time, end) - shareOf(time, start)),
        bottom: percent(from / top),
        height: percent(height),
        "--turn": String(hues.get(task.group) ?? 0),
      });
    });
    lane.append(...pieces);
    return pieces[0];
  });
  const capacity = `capacity ${exact(schedule.capacity)}`;
  const label = `${schedule.name}, ${capacity}`;
  const name = withAttributes(element("div", "name", element("div", "", schedule.name)), {
    title: label,
  });
  if (schedule.capacity !== "1") name.append(element("div", "shape", capacity));
  lane.classList.toggle("capped", top > 1 && top === Number(schedule.capacity));
  withAttributes(lane, { role: "group", "aria-label": label });
  return { root: element("div", "row", name, lane), bars, tasks };
}
