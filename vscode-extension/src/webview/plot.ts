import { type Axis, shareOf, ticks, tickText } from "../solution/axis";
import type { State } from "../solution/messages";
import { place, plotText, type Point, series, stepPath, valueAxis } from "../solution/plot";
import type { Standing } from "../solution/reply";
import { element, percent, svg, withAttributes, withStyle } from "./dom";

const TICK_MILLIS = 1000;

/** More dots than this would hide their line. */
const MOST_DOTS = 60;

/** The best value and its bound over time. */
export class Plot {
  private readonly chart = withAttributes(element("div", "chart"), { role: "img" });
  private readonly note = element("span", "shape");
  readonly root = element(
    "section",
    "drawing plot",
    element(
      "div",
      "heading",
      element("h2", "", "Search"),
      element("ul", "legend", element("li", "best", "best"), element("li", "bound", "bound")),
      this.note,
    ),
    this.chart,
  );
  private shown = "";
  private clock: number | undefined;

  constructor() {
    this.root.hidden = true;
  }

  update({ standings, stage, count }: State): void {
    const last = standings.at(-1);
    const isLive = stage === "running" && count === 0;
    const wanted = JSON.stringify([last, isLive, stage === "unsatisfiable"]);
    if (wanted === this.shown) return;
    this.shown = wanted;
    clearInterval(this.clock);
    this.root.hidden = stage === "unsatisfiable" || !(last?.objective ?? last?.bound);
    if (last === undefined || this.root.hidden) return;
    this.draw(standings, last.seconds);
    if (!isLive) return;
    // The server says nothing while nothing improves, but time goes on.
    const since = performance.now();
    this.clock = setInterval(() => {
      this.draw(standings, last.seconds + (performance.now() - since) / 1000);
    }, TICK_MILLIS);
  }

  private draw(standings: readonly Standing[], now: number): void {
    const [best, bound] = [series(standings, "objective"), series(standings, "bound")];
    // The last step needs room to be seen.
    const time = { from: 0, to: 1.03 * Math.max(now, 0.001) };
    const values = valueAxis([best, bound], now);
    const all = [...best, ...bound].map(({ value }) => value);
    const levels = ticks(values, 6, all.every(Number.isInteger) ? 1 : 0);
    const isShown = (value: number) => value >= values.from && value <= values.to;
    const line = (name: string, points: readonly Point[]) =>
      svg("path", { class: name, d: stepPath(points, time, values) });
    const dots = (best.length > MOST_DOTS ? best.slice(-1) : best)
      .filter(({ value }) => isShown(value))
      .map((point) => {
        const { x, y } = place(point, time, values);
        return svg("circle", { cx: percent(x), cy: percent(y), r: "3" });
      });
    const lines = svg(
      "svg",
      { viewBox: "0 0 1 1", preserveAspectRatio: "none" },
      line("best", best),
      line("bound", bound),
    );
    const widest = Math.max(1, ...levels.map((level) => tickText(level).length));
    withStyle(this.chart, { "--labels": `${widest}ch` });
    this.chart.setAttribute("aria-label", plotText(standings));
    this.chart.replaceChildren(
      element("span", "upright", "objective"),
      svg("svg", {}, ...levelMarks(values, levels), ...timeMarks(time), lines, ...dots),
      element("span", "across", "seconds"),
    );
    this.note.textContent = all.every(isShown) ? "" : "Early values are off the scale.";
  }
}

function levelMarks(values: Axis, levels: readonly number[]): SVGElement[] {
  return levels.flatMap((level) => {
    const y = percent(1 - shareOf(values, level));
    return [
      svg("line", { x1: "0", x2: "100%", y1: y, y2: y }),
      svg("text", { x: "-6", y, dy: "0.35em", "text-anchor": "end" }, tickText(level)),
    ];
  });
}

function timeMarks(time: Axis): SVGElement[] {
  return ticks(time, 7).flatMap((seconds) => {
    const x = percent(shareOf(time, seconds));
    return [
      svg("line", { x1: x, x2: x, y1: "0", y2: "100%" }),
      svg("text", { x, y: "100%", dy: "1.3em", "text-anchor": "middle" }, tickText(seconds)),
    ];
  });
}
