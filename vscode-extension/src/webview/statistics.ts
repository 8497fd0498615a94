import type { Statistics as Figures } from "../solution/reply";
import { duration, statisticsRows } from "../solution/wording";
import { element } from "./dom";

export class Statistics {
  private readonly time = element("span", "shape");
  private readonly figures = element("dl");
  readonly root = element(
    "details",
    "statistics",
    element("summary", "", "Statistics ", this.time),
    this.figures,
  );

  constructor() {
    this.root.hidden = true;
  }

  update(stats: Figures | undefined): void {
    this.root.hidden = stats === undefined;
    if (stats === undefined) return;
    this.time.textContent = duration(stats.seconds);
    this.figures.replaceChildren(
      ...statisticsRows(stats).map(([name, figure]) =>
        element("div", "", element("dt", "", name), element("dd", "", figure)),
      ),
    );
  }
}
