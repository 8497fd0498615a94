// Stages the picture at the top of the README. Usage: npm run screenshot [-- light|dark]
import { mkdir } from "node:fs/promises";
import { inProject } from "./support/paths";
import { program, run } from "./support/programs";
import { screenshotPath, THEMES, Workbench } from "./workbench/workbench";

const theme = THEMES.find((name) => name === (process.argv[2] ?? "dark"));
if (theme === undefined) throw new Error(`The theme is one of: ${THEMES.join(", ")}.`);
const pngquant = program("pngquant");

const workbench = await Workbench.start({
  viewport: { width: 1380, height: 770 },
  scale: 1.5,
  settings: {
    "breadcrumbs.enabled": false,
    "editor.fontSize": 14,
    "editor.lightbulb.enabled": "off",
    "editor.occurrencesHighlight": "off",
    "editor.renderLineHighlight": "none",
    "editor.stickyScroll.enabled": false,
    "editor.hover.above": false,
    "window.commandCenter": false,
    "window.customTitleBarVisibility": "never",
    "window.menuBarVisibility": "hidden",
    "workbench.activityBar.location": "hidden",
    "workbench.layoutControl.enabled": false,
  },
});
try {
  await workbench.open("picnic.setm");
  await workbench.command("View: Toggle Primary Side Bar Visibility");
  await workbench.command("setm: Solve model");
  const { editor, panel } = workbench;
  await panel.says("Solution 1");
  await workbench.splitAt(940);
  await panel.section("Cooks").getByRole("button", { name: "Grid" }).click();
  await editor.click("show $0resting");
  await workbench.statusSays(/solvable/i);
  await editor.hover("diff ($0Shoppers", /someoneDrives/);
  await workbench.screenshots("readme");
} finally {
  await workbench.close();
}

await mkdir(inProject("docs/images"), { recursive: true });
const picture = inProject("docs/images/editor.png");
const options = ["--force", "--strip", "--nofs", "--speed=1", "--output", picture];
await run(pngquant, [...options, screenshotPath(`readme-${theme}`)]);
console.log(`Wrote ${picture}`);
