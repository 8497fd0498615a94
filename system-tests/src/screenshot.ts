// Stages the picture at the top of the README. Usage: npm run screenshot [-- light|dark]
import assert from "node:assert/strict";
import { eventually } from "./support/eventually";
import { publishPicture } from "./support/pictures";
import { screenshotPath, THEMES, Workbench } from "./workbench/workbench";

const theme = THEMES.find((name) => name === (process.argv[2] ?? "dark"));
if (theme === undefined) throw new Error(`The theme is one of: ${THEMES.join(", ")}.`);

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

/** The grammar colours an enum's name only where it is declared. The server colours every use. */
function semanticColours(): Promise<void> {
  const names = workbench.editor.root.locator(".view-line span span", { hasText: "Friend" });
  return eventually(async () => {
    const colours = await names.evaluateAll((all) => all.map((one) => getComputedStyle(one).color));
    assert.equal(new Set(colours).size, 1, "The semantic colours have not arrived.");
  });
}

try {
  await workbench.open("picnic.setm");
  await workbench.command("View: Toggle Primary Side Bar Visibility");
  await workbench.statusSays(/solvable/i);
  await workbench.command("setm: Solve model");
  const { editor, panel } = workbench;
  await panel.says("Solution 1");
  await workbench.splitAt(940);
  await panel.section("Cooks").getByRole("button", { name: "Grid" }).click();
  await editor.click("show $0resting");
  await workbench.statusSays(/solvable/i);
  await workbench.screenshots("readme", async () => {
    await semanticColours();
    await editor.hover("diff ($0Shoppers", /someoneDrives/);
  });
} finally {
  await workbench.close();
}

await publishPicture(screenshotPath(`readme-${theme}`), "editor");
