import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { eventually } from "../src/support/eventually";
import { Workbench } from "../src/workbench/workbench";

let started: Workbench | undefined;
before(async () => {
  started = await Workbench.start();
});
after(() => started?.close());

/** A test that begins with picnic.setm as it was saved, and leaves screenshots however it ends. */
function inPicnic(title: string, shot: string, body: (workbench: Workbench) => Promise<void>) {
  test(title, async () => {
    assert.ok(started, "The workbench did not start.");
    await started.closeEditors();
    await started.open("picnic.setm");
    try {
      await body(started);
    } catch (error) {
      await started.screenshots(`${shot}-failed`);
      throw error;
    }
    await started.screenshots(shot);
  });
}

inPicnic("a contradiction is underlined until it is undone", "undone", async (workbench) => {
  const { editor } = workbench;
  await editor.typeAtEnd("constraint ana in Cooks;");
  await eventually(async () => {
    assert.match((await editor.underlinedLines()).join("\n"), /someoneDrives/);
  });
  await workbench.screenshots("contradiction");

  await editor.undoAll();
  await editor.errors.first().waitFor({ state: "detached" });
  assert.doesNotMatch((await editor.lines()).join("\n"), /^constraint ana/m);
});

inPicnic("hover shows a variable's comment and bounds", "hover", async ({ editor }) => {
  const hover = await editor.hover("set $0Cooks", /must hold.*\bbo\b/i);
  assert.match(hover, /Those who stay and cook/);
});
