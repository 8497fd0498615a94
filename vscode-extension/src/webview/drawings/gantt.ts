import { type Axis, shareOf, ticks, tickText } from "../../solution/axis";
import { hues, stack, timeAxis } from "../../solution/gantt";
import type { Schedule } from "../../solution/reply";
import { counted } from "../../solution/wording";
import { button, element, enable, percent, withAttributes, withStyle } from "../dom";
import { choice } from "../host";
import { paged } from "../pager";
import { followTasks } from "./ganttFocus";
import { ganttRow } from "./ganttRow";

const ROWS_PER_PAGE = 50;
const MOST_IN_LEGEND = 24;
const MOST_ZOOM = 64;

/** A row for each schedule, over one axis of time. */
export function gantt(schedules: readonly Schedule[]): HTMLElement {
  const time = timeAxis(schedules);
  const colours = hues(schedules);
  const axis = element("div", "axis");
  const readout = element("div", "readout");
  const pages = {
    noun: "Rows",
    total: schedules.length,
    size: ROWS_PER_PAGE,
    page: choice("gantt"),
  };
  const chart = paged(pages, (from, to) => {
    const rows = schedules
      .slice(from, to)
      .map((schedule) => ganttRow(schedule, stack(schedule), time, colours));
    const grid = element(
      "div",
      "rows",
      ...rows.map(({ root }) => root),
      element("div", "name shape", "time"),
      axis,
    );
    followTasks(grid, rows, readout);
    return element("div", "viewport", grid);
  });
  const count = schedules.reduce((sum, { tasks }) => sum + tasks.length, 0);
  const heading = element(
    "div",
    "heading",
    element("h2", "", "Schedule"),
    element("span", "shape", counted(count, "task")),
  );
  const root = element("section", "drawing gantt", heading, chart, legend(colours), readout);
  heading.append(
    zoomButtons((zoom) => {
      withStyle(root, { "--zoom": String(zoom) });
      axis.replaceChildren(...marks(time, zoom));
    }),
  );
  return root;
}

function marks(time: Axis, zoom: number): HTMLElement[] {
  const digits = Math.max(tickText(time.from).length, tickText(time.to).length, 4);
  return ticks(time, Math.ceil(40 / digits) * zoom, 1).map((tick) =>
    withStyle(element("span", "", tickText(tick)), { left: percent(shareOf(time, tick)) }),
  );
}

function legend(colours: ReadonlyMap<string, number>): HTMLElement | string {
  if (colours.size > MOST_IN_LEGEND) return "";
  const items = [...colours].map(([group, hue]) =>
    withStyle(element("li", "", group), { "--turn": String(hue) }),
  );
  return withAttributes(element("ul", "legend", ...items), { "aria-label": "Colours" });
}

function zoomButtons(apply: (zoom: number) => void): HTMLElement {
  const zoom = choice("gantt", "zoom");
  const current = () => zoom.get() ?? 1;
  const by = (text: string, factor: number) =>
    button("", text, () => {
      zoom.set(current() * factor);
      show();
    });
  const [wider, closer] = [by("Zoom out", 1 / 2), by("Zoom in", 2)];
  function show(): void {
    enable(wider, current() > 1);
    enable(closer, current() < MOST_ZOOM);
    apply(current());
  }
  show();
  return element("div", "toggle", wider, closer);
}
