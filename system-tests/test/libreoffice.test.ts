import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { inProject, SETM } from "../src/support/paths";
import { program, run } from "../src/support/programs";
import { scratchFolder } from "../src/support/scratch";

const ODD = `
enum Odd = {'=1+1', '007', '7', '1-2', 'TRUE', '<b>', 'a, b', 'Zoë', '_x0041_'};
Odd same[Odd];
set Own[Odd] of Odd;
int big in {9007199254740993};
real share[1..2];
bool on[1..2, 1..2];
constraint forall o in Odd: same[o] = o and Own[o] = {o};
constraint share[1] = 1/3 and share[2] = 1.234;
constraint forall i, j in 1..2: on[i, j] = (i = j);
`;

const folder = scratchFolder();
const saved = join(folder, "saved");

/** Opens the files in LibreOffice Calc, and saves each in that format. */
async function saveAs(format: string, files: string[]): Promise<void> {
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile")).href}`;
  const options = ["--headless", "--convert-to", format, "--outdir", saved];
  await run(program("soffice"), [profile, ...options, ...files]);
}

async function setm(...args: string[]): Promise<Record<string, unknown>> {
  return JSON.parse(await run(SETM, [...args, "--json"])) as Record<string, unknown>;
}

test("a workbook that LibreOffice has saved is the same plan", async () => {
  writeFileSync(join(folder, "odd.setm"), ODD);
  const models = [
    inProject("examples/rota.setm"),
    inProject("examples/wedding.setm"),
    join(folder, "odd.setm"),
  ];
  const workbook = (model: string) => basename(model, ".setm") + ".xlsx";
  for (const model of models) {
    await setm("solve", model, "--output", join(folder, workbook(model)));
  }
  await saveAs(
    "xlsx:Calc MS Excel 2007 XML",
    models.map((model) => join(folder, workbook(model))),
  );

  for (const model of models) {
    const plan = join(saved, workbook(model));
    const { valid, free, diagnostics } = await setm("verify", model, plan);
    assert.deepEqual([valid, free, diagnostics], [true, undefined, undefined], model);
    assert.equal((await setm("solve", model, "--near", plan)).distance, 0, model);
  }
});

test("LibreOffice calculates no label of a CSV file", async () => {
  const model = join(folder, "formula.setm");
  const plan = join(folder, "formula.csv");
  writeFileSync(model, "enum E = {'=1+1', '007'}; E x[E]; constraint forall e in E: x[e] = e;");
  await setm("solve", model, "--output", plan);
  await saveAs("csv", [plan]);

  assert.match(readFileSync(join(saved, "formula.csv"), "utf8"), /=1\+1/);
  const { valid, free } = await setm("verify", model, join(saved, "formula.csv"));
  assert.deepEqual([valid, free], [true, undefined]);
});
