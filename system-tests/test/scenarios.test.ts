import assert from "node:assert/strict";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { eventually } from "../src/support/eventually";
import { Workbench } from "../src/workbench/workbench";

const FILES = {
  "crew.setm": `param seats: int;
enum Person = {Ann, Bo, Cy};
set Crew of Person size seats;
def aboard(p) = p in Crew;
prefer wish for p in Person weight ord(p): aboard(p);
`,
};

test("a scenario is chosen, solved, switched, watched and remembered", async (t) => {
  const workbench = await Workbench.start({ files: FILES });
  t.after(async () => {
    await workbench.screenshots("scenarios-end").finally(workbench.close);
  });
  const { editor, page } = workbench;
  const item = page.locator('.statusbar-item[id="setm.setm.scenario"]');
  const input = page.locator(".quick-input-box input");
  const row = (text: string) => page.locator(".quick-input-list-entry", { hasText: text }).first();
  const titled = (text: string) => page.locator(".quick-input-title", { hasText: text }).waitFor();
  const answer = async (title: string, text: string) => {
    await titled(title);
    await input.fill(text);
    await input.press("Enter");
  };
  const menu = async (text: string) => {
    await item.click();
    await row(text).click();
  };
  const hinted = (expected: boolean) =>
    eventually(async () => {
      const lines = await editor.lines();
      assert.equal(
        lines.some((line) => line.includes("costs 1: 1 of 3 not met")),
        expected,
        lines.join("\n"),
      );
    });

  await workbench.open("crew.setm");
  await workbench.statusSays(/Has errors/);
  await editor.click("param $0seats");
  await editor.choose(await editor.quickFix(/a value in a scenario/));
  await answer("Value of seats", "2");
  await workbench.statusSays(/Solvable/);
  await item.filter({ hasText: "Scenario 1" }).waitFor();

  await workbench.command("setm: Solve model");
  await hinted(true);
  await editor.hover("def $0aboard", /aboard\(Ann\) = false/);
  await workbench.screenshots("plan-in-editor");
  await editor.dismissHover();

  await menu("New scenario");
  await answer("Name of the scenario", "full");
  await item.filter({ hasText: "full" }).waitFor();
  await menu("param seats");
  await answer("Value of seats", "");
  await workbench.statusSays(/Has errors/);
  await hinted(false);

  // The file lies outside the workspace, where only the scenario has it watched.
  const outside = join(workbench.folder, "..", "cases", "seats.json");
  await mkdir(join(outside, ".."));
  await writeFile(outside, '{"seats": 3}');
  await workbench.command("setm: Choose data files…");
  await row("Browse for other files").click();
  await page.getByRole("button", { name: "OK" }).click();
  await page.locator(".quick-input-list-entry", { hasText: ".." }).first().waitFor();
  await input.fill(outside);
  await row("seats.json").click();
  await workbench.statusSays(/Exactly one solution/);
  await eventually(async () => {
    await writeFile(outside, '{"seats": 4}');
    await workbench.status.filter({ hasText: "No solution" }).waitFor({ timeout: 5000 });
  });

  await item.click();
  await row("Scenario 1").waitFor();
  await workbench.screenshots("scenarios");
  await row("Scenario 1").click();
  await workbench.statusSays(/Solvable/);

  await workbench.command("Developer: Reload Window");
  await item.waitFor({ state: "hidden" });
  await item.filter({ hasText: "Scenario 1" }).waitFor();
  await workbench.statusSays(/Solvable/);
});
