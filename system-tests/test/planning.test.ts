// Working with a plan in the panel, in a real workbench.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import type { Locator } from "playwright-core";
import { ENDLESS } from "../src/support/endless";
import { eventually } from "../src/support/eventually";
import { SETM } from "../src/support/paths";
import { run } from "../src/support/programs";
import { Workbench } from "../src/workbench/workbench";

const FILES = {
  "endless.setm": ENDLESS,
  "teams.setm": `enum Person = {Ann, 'Bo Li', ‘O'Neil’, '=1+1'};
enum Team = {red, 'dark blue'};
set Members[Team] of Person size 2;
constraint apart: disjoint(Members);
prefer keen for p in Person weight 2: p in Members[red];
`,
};

let started: Workbench | undefined;
before(async () => {
  started = await Workbench.start({ files: FILES, settings: { "setm.searchSeconds": 0 } });
});
after(() => started?.close());

/** A test that begins by solving a file, in a wide panel. */
function solving(file: string, title: string, body: (workbench: Workbench) => Promise<void>) {
  test(title, async () => {
    assert.ok(started, "The workbench did not start.");
    await started.closeEditors();
    await started.open(file);
    await started.command("setm: Solve model");
    await started.panel.status.waitFor();
    await started.splitAt(560);
    try {
      await body(started);
    } catch (error) {
      await started.screenshots(`${file}-failed`);
      throw error;
    }
  });
}

solving("rota.setm", "a rota is pinned, solved near, questioned and saved", async (workbench) => {
  const { panel, page } = workbench;
  const cells = panel.section("rota").locator("td");
  await panel.says("Optimal");
  const first = await cells.allInnerTexts();

  const [pinned, forbidden] = [first.indexOf("Early"), first.lastIndexOf("Late")];

  await panel.choose(cells.nth(pinned), "Pin");
  await cells.nth(forbidden).click();
  await workbench.screenshots("plan-menu");
  await panel.menuItem("Forbid").click();
  await panel.pins.nth(1).waitFor();
  assert.match(
    (await panel.pins.allInnerTexts()).join(),
    /rota\[.*\] = Early.*rota\[.*\] != Late/s,
  );

  await panel.frame.getByRole("checkbox", { name: "near this plan" }).check();
  await panel.button("Solve again").click();
  await panel.says("No plan is nearer");
  const second = await cells.allInnerTexts();
  assert.equal(second[pinned], "Early");
  assert.notEqual(second[forbidden], "Late");
  const moved = second.flatMap((shift, i) => (shift === first[i] ? [] : i));
  assert.deepEqual(await marked(cells), moved);
  await panel.says(`${moved.length} changes`);
  await panel.frame.getByText("from the plan before").click();
  await workbench.screenshots("plan-near");

  await panel.choose(cells.nth(forbidden), "Why not…");
  await pick(workbench, "= Late");
  await panel.says("Impossible");
  assert.match(await panel.pins.filter({ hasText: "in conflict" }).innerText(), /!= Late/);
  await workbench.screenshots("plan-why-not");
  await panel.choose(cells.nth(second.lastIndexOf("Early")), "Why not…");
  await pick(workbench, "= Off");
  await panel.status.filter({ hasText: /^Possible/ }).waitFor();
  assert.equal(await cells.nth(second.lastIndexOf("Early")).innerText(), "Off");
  await workbench.screenshots("plan-what-if");
  await panel.control("Back to the plan before").click();
  await panel.says("No plan is nearer");
  assert.deepEqual(await cells.allInnerTexts(), second);

  await panel.choose(panel.button("Save as…"), "Workbook (.xlsx)");
  const saved = join(workbench.folder, "rota-plan.xlsx");
  await eventually(async () => {
    assert.equal(await page.locator(".quick-input-box input").inputValue(), saved);
  });
  await page.locator(".quick-input-widget").getByRole("button", { name: "OK" }).click();
  await eventually(() => {
    assert.ok(existsSync(saved));
  });
  await run(SETM, ["verify", join(workbench.folder, "rota.setm"), saved]);

  await cells.first().click();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Control+a");
  await page.keyboard.press("Control+c");
  await eventually(async () => {
    const [days, ...nurses] = (await workbench.clipboard()).trimEnd().split("\n");
    assert.match(days ?? "", /^\t1\t2\t.*\t14$/);
    assert.deepEqual(
      nurses.flatMap((line) => line.split("\t").slice(1)),
      second,
    );
  });
});

solving(
  "teams.setm",
  "chips are pinned by keyboard, and written as constraints",
  async (workbench) => {
    const { editor, panel, page } = workbench;
    const sets = panel.section("Members");
    const keys = async (...names: string[]) => {
      for (const name of names) await page.keyboard.press(name);
    };
    await panel.says("Optimal: 4");
    await panel.frame.getByText("costs 4: 2 of 4 not met").click();
    assert.equal(
      await panel.frame.getByRole("list", { name: "Goals" }).getByText("costs 2").count(),
      2,
    );
    const [red, , blue] = await panel.members("Members");

    await panel.tabTo(sets.getByRole("group", { name: "Members", exact: true }));
    await keys("ArrowRight", "Enter", "Enter");
    await panel.pins.first().waitFor();
    await keys("ArrowDown", "Enter", "ArrowDown", "Enter");
    await panel.pins.nth(1).waitFor();
    assert.match(
      (await panel.pins.allInnerTexts()).join(),
      /in Members\[red\].*not in Members\['dark blue'\]/s,
    );
    await panel.button("Solve again").click();
    await sets.locator(".changed").first().waitFor();
    assert.deepEqual(new Set((await panel.members("Members")).slice(0, 2)), new Set([red, blue]));
    await workbench.screenshots("plan-chips");

    await panel.choose(sets.getByRole("listitem").last(), "Change to…");
    await pick(workbench, "in Members[red]");
    await panel.pins.nth(2).waitFor();
    await panel.button("Solve again").click();
    await panel.says("The pins conflict");
    assert.equal(await panel.pins.filter({ hasText: "in conflict" }).count(), 3);
    assert.equal(await panel.problems.filter({ hasText: "cannot hold together" }).count(), 1);
    await workbench.screenshots("plan-conflict");
    await panel.pins.last().getByRole("button").click();
    await panel.pins.nth(2).waitFor({ state: "detached" });

    await panel.control("Write into the model").click();
    await panel.pins.first().waitFor({ state: "detached" });
    await eventually(async () => {
      assert.match(
        (await editor.lines()).join("\n"),
        /^constraint .* not in Members\['dark blue'\];/m,
      );
    });
    await panel.button("Solve again").click();
    await panel.says("Optimal: 4");
    assert.deepEqual(new Set((await panel.members("Members")).slice(0, 2)), new Set([red, blue]));
  },
);

solving("endless.setm", "the best plan so far is shown, and continued", async (workbench) => {
  const { panel } = workbench;
  const stop = async () => {
    await panel.frame.getByText("the best plan so far").waitFor();
    assert.equal(await panel.section("p").locator("td").count(), 21 * 20);
    await panel.button("Stop").click();
    await panel.says("Not proved optimal");
    return Number(/Best (\d+)/.exec(await panel.status.innerText())?.[1]);
  };
  const stopped = await stop();
  await workbench.screenshots("plan-stopped");
  await panel.button("Continue").click();
  assert.ok((await stop()) >= stopped);
});

/** The positions of the cells that are marked as changed. */
function marked(cells: Locator): Promise<number[]> {
  return cells.evaluateAll((all) => all.flatMap((cell, i) => (cell.matches(".changed") ? i : [])));
}

function pick({ page }: Workbench, text: string): Promise<void> {
  return page.locator(".quick-input-list .label-name", { hasText: text }).first().click();
}
