// Times the solution panel on 10,000 cells, in a real workbench. Usage: npm run bench:panel
import { Workbench } from "../workbench/workbench";
import { figure, printTable } from "./table";
import { percentile } from "./timing";

const SOLUTIONS = 10;
const VARY = "int k in 1..99;\n";
const MODELS = {
  "grid.setm": "show x: [[(r * c + k) mod 10 for c in 1..100] for r in 1..100];",
  "table.setm": "show x: [[1000 * r + c + k for c in 1..100] for r in 1..100];",
  "marks.setm": "show x: [[r + c > k for c in 1..100] for r in 1..100];",
  "sets.setm": "show x: [[{r, c, k} for c in 1..100] for r in 1..100];",
};

/** Runs in the panel: the time from the arrival of values to the end of the frame that has them. */
function timeEachDrawing(body: HTMLElement): void {
  window.addEventListener(
    "message",
    ({ data }: MessageEvent<{ type: string }>) => {
      if (data.type !== "values") return;
      delete body.dataset.drawnMs;
      const start = performance.now();
      requestAnimationFrame(() => {
        setTimeout(() => (body.dataset.drawnMs = String(performance.now() - start)));
      });
    },
    { capture: true },
  );
}

const files = Object.fromEntries(Object.entries(MODELS).map(([name, x]) => [name, VARY + x]));
const workbench = await Workbench.start({ files, settings: { "setm.searchSeconds": 0 } });
try {
  const { panel } = workbench;
  await printTable(["100 × 100", "cells drawn", "median (ms)", "worst (ms)"], async (print) => {
    for (const name of Object.keys(MODELS)) {
      await workbench.closeEditors();
      await workbench.open(name);
      await workbench.command("setm: Solve model");
      await panel.says("Solution 1");
      await panel.frame.locator("body").evaluate(timeEachDrawing);
      const samples: { ms: number }[] = [];
      for (let shown = 1; shown <= SOLUTIONS; shown++) {
        await workbench.command("setm: Next solution");
        await panel.says(`Solution ${shown + 1}`);
        const body = panel.frame.locator("body[data-drawn-ms]");
        samples.push({ ms: Number(await body.getAttribute("data-drawn-ms")) });
      }
      const cells = await panel.section("x").locator("td").count();
      const times = [50, 100].map((rank) => figure(percentile(samples, rank)));
      print(name.replace(".setm", ""), figure(cells), ...times);
    }
  });
} finally {
  await workbench.close();
}
