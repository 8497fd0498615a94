import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { GOLFERS, textOf, UNSOLVED_GOLFERS } from "../src/bench/models";
import { ENDLESS } from "../src/support/endless";
import { eventually } from "../src/support/eventually";
import { Workbench } from "../src/workbench/workbench";

/** Every solution of picnic.setm: who shops, who cooks and who rests. */
const PICNICS = [
  "ana cy / bo eli / dee fay",
  "ana dee / bo eli / cy fay",
  "ana eli / bo cy dee / fay",
];

const HARD = textOf({ ...GOLFERS, params: UNSOLVED_GOLFERS });

const MARKUP = "<b>bold</b>";

const FILES = {
  "hard.setm": HARD,
  "large.setm": "show x: [[1000 * r + c for c in 1..100] for r in 1..101];\n",
  "markup.setm": `enum E = {'${MARKUP}', '=1+1'};\nset S of E size 2;\nshow last: max(E);\n`,
  "sized.setm": 'param n: int;\ndata "sized.json";\nset S of 1..3 size n;\n',
  "sized.json": '{"n": 2}\n',
  "endless.setm": ENDLESS,
  "crew.setm": `enum Job = {'${MARKUP}', wash, dry, fold};
int start[Job] in 0..20;
constraint start[wash] = start[dry];
constraint crew: cumulative(start, [4, 3, 5, 2], [2, 1, 1, 3], 3);
minimize sum(start);
`,
  "dominoes.setm": `enum Name = {'${MARKUP}', plain};
set Piece[Name] of 1..6;
constraint forall p in Name: placed(Piece[p], [[0, 0], [0, 1]], [2, 3]);
constraint disjoint(Piece);
`,
  "on-call.setm": `enum Person = {Ann, Bo, Cy, Dee};
param Day = 1..7;
param need[Day]: int;
data "need.csv";
set OnCall[Day] of Person;

constraint staffed:
  forall d in Day: |OnCall[d]| >= need[d];
constraint limit:
  forall p in Person:
    count(p in OnCall[d] for d in Day) <= 3;
`,
  "need.csv": "Day,need\n1,2\n2,2\n3,2\n4,2\n5,3\n6,2\n7,1\n",
  "cheapest.setm": "int x in 1..9;\nconstraint big: x > 3;\nminimize x;\n",
  "open.setm": "real x;\nconstraint x > 0;\nminimize x;\n",
  "clash.setm": "set A of 1..3;\nconstraint small: A subset {1};\nconstraint large: |A| = 2;\n",
};

let started: Workbench | undefined;
before(async () => {
  started = await Workbench.start({ files: FILES });
});
after(() => started?.close());

/** A test that begins with a file as it was saved, and leaves screenshots however it ends. */
function inFile(
  file: string,
  title: string,
  shot: string,
  body: (workbench: Workbench) => Promise<void>,
) {
  test(title, async () => {
    assert.ok(started, "The workbench did not start.");
    await started.closeEditors();
    await started.open(file);
    try {
      await body(started);
    } catch (error) {
      await started.screenshots(`${shot}-failed`);
      throw error;
    }
    await started.screenshots(shot);
  });
}

inFile(
  "picnic.setm",
  "a contradiction is underlined until it is undone",
  "undone",
  async (workbench) => {
    const { editor } = workbench;
    await workbench.statusSays(/solvable/i);
    await editor.typeAtEnd("constraint ana in Cooks;");
    await workbench.statusSays(/no solution/i);
    await eventually(async () => {
      assert.match((await editor.underlinedLines()).join("\n"), /someoneDrives/);
    });
    await workbench.screenshots("contradiction");

    await editor.undoAll();
    await editor.errors.first().waitFor({ state: "detached" });
    await workbench.statusSays(/solvable/i);
    assert.doesNotMatch((await editor.lines()).join("\n"), /^constraint ana/m);
  },
);

inFile(
  "picnic.setm",
  "hover shows a variable's comment, bounds and reasons",
  "hover",
  async ({ editor }) => {
    const hover = await editor.hover("set $0Cooks", /fayIsAway/);
    assert.match(hover, /must hold.*\bbo\b/i);
    assert.match(hover, /Those who stay and cook/);
  },
);

inFile(
  "picnic.setm",
  "Solve model shows each solution in the panel",
  "last-solution",
  async (workbench) => {
    const { panel } = workbench;
    await workbench.command("setm: Solve model");
    const seen: string[] = [];
    for (let number = 1; number <= PICNICS.length; number++) {
      await panel.says(`Solution ${number}`);
      const picnic = await eventually(async () => {
        const sets = await Promise.all(
          ["Shoppers", "Cooks", "resting"].map((n) => panel.members(n)),
        );
        const text = sets.map((members) => members.join(" ")).join(" / ");
        assert.ok(!seen.includes(text), `${text} was shown before.`);
        return text;
      });
      seen.push(picnic);
      if (number === 1) await workbench.screenshots("solution");
      await panel.button("Next solution").click();
    }
    await panel.says("There are no more solutions.");
    assert.deepEqual(seen.sort(), PICNICS);
  },
);

inFile(
  "picnic.setm",
  "the panel copies its solution as JSON and as CSV",
  "copied",
  async (workbench) => {
    const { panel } = workbench;
    await workbench.command("setm: Solve model");
    await panel.says("Solution 1");
    const cooks = await panel.members("Cooks");

    await panel.button("Copy as JSON").click();
    await eventually(async () => {
      assert.deepEqual(
        (JSON.parse(await workbench.clipboard()) as { Cooks: unknown }).Cooks,
        cooks,
      );
    });
    await panel.button("Copy as CSV").click();
    await eventually(async () => {
      assert.ok((await workbench.clipboard()).includes(`Cooks,"{${cooks.join(", ")}}"`));
    });
  },
);

inFile("sudoku.setm", "the Solve lens draws a grid as a grid", "sudoku", async (workbench) => {
  await workbench.editor.lenses.filter({ hasText: "Solve" }).first().click();
  const rows = workbench.panel.section("grid").locator("tbody tr");
  await rows.first().waitFor();
  assert.equal(await rows.count(), 9);
  assert.equal((await rows.first().locator("td").allInnerTexts()).join(""), "812753649");
});

inFile("hard.setm", "Stop ends a search that would go on", "stopped", async (workbench) => {
  const { panel } = workbench;
  await workbench.command("setm: Solve model");
  await panel.says("Solving");
  await panel.button("Stop").click();
  await panel.says("Stopped");
});

inFile("endless.setm", "Stop gives the best solution with its gap", "gap", async (workbench) => {
  const { panel } = workbench;
  await workbench.command("setm: Solve model");
  await panel.says("Maximising Best");
  await panel.plot.waitFor();
  await workbench.screenshots("optimising");
  await panel.button("Stop").click();
  await panel.says("Not proved optimal");
  assert.match(await panel.status.innerText(), /Best \d+, bound 21, gap [\d.]+%/);
  assert.equal(await panel.section("p").locator("td").count(), 21 * 20);
});

inFile(
  "job-shop.setm",
  "a job shop is optimised, plotted and drawn as a Gantt chart",
  "job-shop",
  async (workbench) => {
    const { panel, page } = workbench;
    await workbench.command("setm: Solve model");
    await panel.says("Optimal: 44");
    assert.match(await panel.engine.innerText(), /^Engine: [a-z-]+$/);
    assert.match((await panel.plot.getAttribute("aria-label")) ?? "", /Best 44, bound 44, gap 0%/);
    assert.equal(await panel.tasks.count(), 6 * 5);
    const saw = panel.frame.getByRole("group", { name: "saw" }).getByRole("img");
    assert.deepEqual(
      (await saw.allInnerTexts()).sort(),
      "bench chair desk shelf stool table".split(" "),
    );

    await panel.button("Copy as JSON").click();
    await eventually(async () => {
      assert.deepEqual(Object.keys(JSON.parse(await workbench.clipboard()) as object), ["start"]);
    });

    await panel.tabTo(saw.first());
    await page.keyboard.press("ArrowRight");
    assert.equal(
      await panel.frame.locator(".readout").innerText(),
      await saw.nth(1).getAttribute("title"),
    );

    await panel.button("Next solution").click();
    await panel.says("Optimal: 44 Solution 2");
  },
);

inFile("soma.setm", "a solid tiling is drawn layer by layer", "soma", async (workbench) => {
  const { panel, page } = workbench;
  await workbench.command("setm: Solve model");
  await panel.says("Solution 1");
  const layers = panel.frame.getByRole("application", { name: "7 pieces in 3 × 3 × 3" });
  assert.deepEqual(await layers.locator("figcaption").allInnerTexts(), [
    "Layer 1",
    "Layer 2",
    "Layer 3",
  ]);

  await panel.button("Copy as JSON").click();
  await panel.tabTo(layers);
  await page.keyboard.press("ArrowRight");
  assert.match(await panel.frame.locator(".readout").innerText(), /^L: cells (\d+, ){3}\d+$/);
  assert.deepEqual(new Set(await layers.locator(".picked text").allTextContents()), new Set("L"));
  await page.keyboard.press("Tab");
});

inFile("dominoes.setm", "long labels of pieces go into a legend", "dominoes", async (workbench) => {
  await workbench.command("setm: Solve model");
  await workbench.panel.says("Solution 1");
  const legend = workbench.panel.frame.getByRole("list", { name: "Pieces" }).getByRole("listitem");
  assert.deepEqual(await legend.allTextContents(), [`1${MARKUP}`, "2plain"]);
});

inFile("open.setm", "an optimum that is never reached is called so", "open", async (workbench) => {
  await workbench.command("setm: Solve model");
  await workbench.panel.says("No best solution");
  assert.match(await workbench.panel.status.innerText(), /as near to 0 as you like/);
  assert.ok(await workbench.panel.button("Next solution").isDisabled());
});

inFile(
  "crew.setm",
  "a task is as high as its demand, and its name stays text",
  "crew",
  async (workbench) => {
    const { panel } = workbench;
    await workbench.command("setm: Solve model");
    await panel.says("Optimal");
    const box = async (group: string) => {
      const found = await panel.tasks.filter({ hasText: group }).boundingBox();
      assert.ok(found);
      return found;
    };
    const [bold, wash] = [await box(MARKUP), await box("wash")];
    assert.equal(Math.round(bold.height / wash.height), 2);
    await panel.button("Zoom in").click();
    assert.equal(Math.round((await box("wash")).width / wash.width), 2);
  },
);

inFile("picnic.setm", "the panel is worked by keyboard", "keyboard", async (workbench) => {
  const { panel, page } = workbench;
  await workbench.command("setm: Solve model");
  await panel.says("Solution 1");
  await workbench.command("setm: Next solution");
  await panel.says("Solution 2");

  await page.keyboard.press("Control+2");
  const cooks = panel.section("Cooks");
  await panel.tabTo(panel.button("Next solution"));
  await page.keyboard.press("Enter");
  await panel.says("Solution 3");
  await workbench.statusSays(/solvable/i);

  await panel.tabTo(cooks.getByRole("button", { name: "Grid" }));
  await page.keyboard.press("Space");
  await cooks.locator("table").waitFor();
  assert.deepEqual(
    await cooks.locator("th[scope=col]").allInnerTexts(),
    "ana bo cy dee eli fay".split(" "),
  );

  await panel.tabTo(cooks.getByRole("button", { name: "Cooks", exact: true }), "Shift+Tab");
  await page.keyboard.press("Enter");
  await page.locator(".statusbar-item", { hasText: "Ln 12, Col 10 (5 selected)" }).waitFor();
});

inFile("timetable.setm", "an array of sets is a table of chips", "timetable", async (workbench) => {
  await workbench.command("setm: Solve model");
  const lessons = workbench.panel.section("Lessons");
  assert.equal((await workbench.panel.members("Lessons")).length, 2 * (5 + 4 + 3));
  assert.deepEqual(await lessons.locator("th[scope=row]").allInnerTexts(), ["first", "second"]);
});

inFile("large.setm", "a table is drawn 10,000 cells at a time", "large", async (workbench) => {
  await workbench.command("setm: Solve model");
  const table = workbench.panel.section("x");
  await table.waitFor();
  assert.equal(await table.locator("td").count(), 10_000);
  await table.locator(".pager [aria-label='Later rows']").click();
  assert.equal(await table.locator("td").last().innerText(), "101100");
});

inFile("markup.setm", "a model's text stays text", "markup", async (workbench) => {
  const { panel } = workbench;
  await workbench.command("setm: Solve model");
  assert.deepEqual(await panel.members("S"), [MARKUP, "=1+1"]);
  await panel.button("Copy as CSV").click();
  await eventually(async () => {
    assert.match(await workbench.clipboard(), /^last,'=1\+1$/m);
  });
});

inFile(
  "clash.setm",
  "the panel says why there is no solution, until the model changes",
  "clash",
  async (workbench) => {
    const { panel } = workbench;
    await workbench.command("setm: Solve model");
    await panel.says("No solution");
    await panel.frame.getByRole("button", { name: "clash.setm:2" }).first().waitFor();
    await workbench.screenshots("no-solution");

    await workbench.editor.click("constraint $0small");
    await workbench.page.keyboard.press("Control+/");
    await panel.button("Solve again").click();
    assert.equal((await panel.members("A")).length, 2);
  },
);

inFile(
  "on-call.setm",
  "a shortage leads to its explanation, its repair and a solution",
  "shortage-solved",
  async (workbench) => {
    const { editor, panel, page } = workbench;
    const selection = (text: string) =>
      page.locator(".statusbar-item", { hasText: text }).waitFor();
    await workbench.statusSays(/no solution/i);
    await editor.hover("constraint $0staffed", /needs at least 14.*allows at most 12/s);
    await workbench.screenshots("shortage");
    await editor.dismissHover();

    await workbench.command("setm: Solve model");
    await panel.says("No solution The constraints");
    assert.equal(await panel.problems.count(), 1);
    assert.match(await panel.problems.innerText(), /needs at least 14.*allows at most 12/s);
    await workbench.command("View: Focus Problems (Errors, Warnings, Infos)");
    await page.locator(".markers-panel").getByText("`need[1]` is 2").first().waitFor();
    await workbench.screenshots("shortage-explained");
    await workbench.command("View: Toggle Panel Visibility");
    await panel.control("need.csv:6").click();
    await selection("Ln 6, Col 4 (1 selected)");

    await panel.button("Find the least repair").click();
    await panel.says("Least repair The constraints are missed by 2 in all");
    await page.getByRole("tab", { name: /^on-call\.setm/ }).click();
    await workbench.screenshots("shortage-repaired");

    // Either constraint may have been bent, and keeping it bends the other alone.
    const bent = await panel.bends.locator("code").first().innerText();
    const other = bent === "limit" ? "staffed" : "limit";
    await panel.control(`Keep ${bent} and try again`).click();
    await panel.bends.filter({ hasText: `${other} is missed by 2` }).waitFor();
    assert.equal(await panel.bends.count(), 1);
    await workbench.screenshots("shortage-kept");
    await panel.control(`Keep ${other} and try again`).click();
    await panel.says("No repair helps");
    await workbench.screenshots("shortage-all-kept");
    await panel.control("Let limit bend").click();
    await panel.bends.filter({ hasText: "limit is missed by 2" }).waitFor();
    assert.equal((await panel.members("OnCall")).length, 14);
    await panel.control("on-call.setm:9").click();
    await selection("Ln 11, Col 45");

    await editor.click("<= $03");
    await page.keyboard.press("Delete");
    await page.keyboard.type("4");
    await workbench.statusSays(/solvable/i);
    await editor.errors.first().waitFor({ state: "detached" });
    await panel.button("Solve it").click();
    await panel.says("Solution 1");
    assert.ok((await panel.members("OnCall")).length >= 14);
  },
);

inFile("clash.setm", "a conflict offers its least repair", "repair-action", async (workbench) => {
  const { editor, panel } = workbench;
  await workbench.statusSays(/no solution/i);
  await editor.click("constraint $0large");
  await editor.choose(await editor.quickFix(/find the least repair/i));
  await panel.says("Least repair The constraints are missed by 1 in all");
  assert.equal(await panel.bends.count(), 1);
});

inFile("cheapest.setm", "Why not gives a cost or a conflict", "why-not-free", async (workbench) => {
  const { panel, page } = workbench;
  const ask = async (condition: string) => {
    await workbench.command("setm: Why not…");
    await page.getByPlaceholder("rota[Ann, 3] = Off").fill(condition);
    await page.keyboard.press("Enter");
  };
  await ask("x > 6");
  await panel.says("It costs 3");
  assert.match(await panel.section("x").innerText(), /7$/);
  await workbench.screenshots("why-not-costs");
  await ask("x = 2");
  await panel.says("Impossible");
  await panel.control("cheapest.setm:2").waitFor();
  await workbench.screenshots("why-not-impossible");
  await ask(`'${MARKUP}' > 1`);
  await panel.says("Cannot answer");
  await panel.problems.filter({ hasText: MARKUP }).waitFor();
  await ask("x < 6");
  await panel.says("It costs nothing");
});

inFile("picnic.setm", "inlay hints give the bounds that are left", "hints", async ({ editor }) => {
  await eventually(async () => {
    const line = (await editor.lines()).find((text) => text.startsWith("set Shoppers"));
    assert.match(line ?? "", /size 2.*\bana\b/);
  });
});

inFile(
  "sized.setm",
  "unsaved data counts for the status and the solve",
  "data",
  async (workbench) => {
    await workbench.statusSays(/solvable/i);
    await workbench.open("sized.json");
    await workbench.editor.click('"n": $02');
    await workbench.page.keyboard.press("Delete");
    await workbench.page.keyboard.type("3");
    await workbench.open("sized.setm");
    await workbench.statusSays(/exactly one solution/i);
    await workbench.command("setm: Solve model");
    assert.deepEqual(await workbench.panel.members("S"), ["1", "2", "3"]);
  },
);

inFile(
  "picnic.setm",
  "a quick fix comments out one constraint of a conflict",
  "fixed",
  async (workbench) => {
    const { editor } = workbench;
    await editor.typeAtEnd("constraint anaCooks: ana in Cooks;");
    await workbench.statusSays(/no solution/i);
    await editor.choose(await editor.quickFix(/comment out.*anaCooks/i));
    await workbench.statusSays(/solvable/i);
    assert.match((await editor.lines()).join("\n"), /^\/[/*] ?constraint anaCooks/m);
  },
);

inFile("picnic.setm", "completion finishes a name", "completed", async ({ editor }) => {
  await editor.typeAtEnd("constraint cy in Sho");
  await editor.choose(await editor.completion("Shoppers"));
  await eventually(async () => {
    assert.match((await editor.lines()).join("\n"), /^constraint cy in Shoppers/m);
  });
});

inFile("picnic.setm", "Restart server replaces the process", "restarted", async (workbench) => {
  const { panel, server, page } = workbench;
  await workbench.command("setm: Solve model");
  await panel.says("Solution 1");
  const old = await server.running();
  await workbench.command("setm: Restart server");
  await server.running(old);
  await panel.says("The server stopped");
  await workbench.statusSays(/solvable/i);
  await workbench.command("setm: Solve model");
  await panel.says("There may be more");

  await workbench.command("setm: Show log");
  await page
    .locator(".part.panel .view-line", { hasText: /Starting.the.server/ })
    .first()
    .waitFor();
  await workbench.command("View: Toggle Panel Visibility");
});

inFile("picnic.setm", "Restart server ends a server that hangs", "unhung", async (workbench) => {
  await workbench.statusSays(/solvable/i);
  const hung = await workbench.server.signal("SIGSTOP");
  await workbench.command("setm: Solve model");
  await workbench.panel.says("Solving");
  await workbench.command("setm: Restart server");
  await workbench.panel.says("The server stopped");
  await workbench.server.running(hung);
  await workbench.editor.typeAtEnd("constraint ana in Cooks;");
  await workbench.statusSays(/no solution/i);
});

inFile("hard.setm", "a killed server comes back to unsaved text", "revived", async (workbench) => {
  const { editor, panel, server } = workbench;
  await workbench.command("setm: Solve model");
  await panel.says("Solving");
  await editor.typeAtEnd("constraint nobody;");
  await editor.errors.first().waitFor();

  await server.running(await server.signal("SIGKILL"));
  await panel.says("The server stopped");
  await workbench.command("setm: Solve model");
  await panel.says("Cannot solve the model");
  await editor.undoAll();
  await editor.errors.first().waitFor({ state: "detached" });
  assert.deepEqual(await workbench.notifications.allInnerTexts(), []);
});

inFile(
  "clash.setm",
  "a server that keeps dying waits to be asked",
  "gave-up",
  async (workbench) => {
    const { editor, server, page } = workbench;
    const earlier = await server.running();
    await workbench.command("setm: Restart server");
    await server.running(earlier);
    for (let deaths = 1; deaths <= 5; deaths++) {
      await workbench.statusSays(/no solution/i);
      const killed = await server.signal("SIGKILL");
      if (deaths < 5) await server.running(killed);
      await workbench.status.waitFor({ state: "hidden" });
    }
    await workbench.notifications.filter({ hasText: "keeps stopping" }).waitFor();
    await editor.errors.first().waitFor({ state: "detached" });
    assert.deepEqual(await server.processes(), []);

    await page.getByRole("button", { name: "Try again" }).click();
    await workbench.statusSays(/no solution/i);
    await editor.errors.first().waitFor();
  },
);

inFile("picnic.setm", "the walkthrough leads to a solution", "walkthrough", async (workbench) => {
  const { editor, panel, page } = workbench;
  await workbench.closeEditors();
  await workbench.command("setm: First steps");
  const steps = page.locator(".getting-started-step");
  const step = (title: string) => steps.filter({ hasText: title });
  await step("Open a model").getByRole("button", { name: "Open an example" }).click();
  await workbench.statusSays(/solvable/i);

  await step("Ask why").click();
  const webview = page.frameLocator("iframe.webview.ready:visible").frameLocator("#active-frame");
  await webview.getByRole("heading", { name: "The editor reasons while you type" }).waitFor();
  // A hover begins with Escape, which would leave the walkthrough while that has the focus.
  await editor.focus();
  assert.match(await editor.hover("set $0A", /small/), /may hold.*2, 3, 5/i);

  await step("Find solutions").click();
  await step("Find solutions").getByRole("button", { name: "Solve the model" }).click();
  assert.equal((await panel.members("A")).length, 2);
  await step("Find solutions").locator(".codicon.complete").waitFor();
});

test("a workspace's settings shape the server only once it is trusted", async (t) => {
  // This needs a workbench of its own and ends the shared one, so it comes last.
  await started?.close();
  const java = await mkdtemp(join(tmpdir(), "setm-java-"));
  t.after(() => rm(java, { recursive: true }));
  await mkdir(join(java, "bin"));
  await writeFile(join(java, "bin/java"), '#!/bin/sh\ntouch "$0.ran"\n', { mode: 0o755 });
  const settings = {
    "setm.java.home": java,
    "setm.java.heapMegabytes": 400,
    "setm.threads": 1,
    "setm.limits": 3,
    "setm.timeLimit": 1,
  };
  const files = { "hard.setm": HARD, ".vscode/settings.json": JSON.stringify(settings) };
  const workbench = await Workbench.start({ files, trusted: false });
  t.after(workbench.close);
  const options = ["-Xmx400m", "-XX:ActiveProcessorCount=1", "-Dsetm.limits=3"];
  const given = (args: readonly string[]) => args.filter((arg) => options.includes(arg));

  await workbench.open("picnic.setm");
  await workbench.statusSays(/solvable/i);
  const restricted = await workbench.server.running();
  assert.deepEqual(given(restricted.args), []);

  await workbench.trust();
  assert.deepEqual(given((await workbench.server.running(restricted)).args), options);
  await workbench.open("hard.setm");
  await workbench.command("setm: Solve model");
  await workbench.panel.says("The search ended before it found a solution");
  assert.equal(existsSync(join(java, "bin/java.ran")), false);
});
