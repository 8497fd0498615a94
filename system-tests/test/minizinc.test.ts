import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { inProject, SETM } from "../src/support/paths";
import { program, run } from "../src/support/programs";
import { scratchFolder } from "../src/support/scratch";

const folder = scratchFolder();
const env = { ...process.env, MZN_SOLVER_PATH: inProject("minizinc") };
const own = (name: string) => inProject("system-tests/test/minizinc", name);
const minizinc = (solver: string, ...args: string[]) =>
  run(program("minizinc"), ["--solver", solver, ...args], { env });

/** Of a search that ended. */
function solutionsIn(output: string): string[] {
  assert.match(output, /==========|UNSATISFIABLE/);
  return output.split("----------\n").slice(0, -1);
}

const COUNTED: [string, string[], string[]][] = [
  [
    inProject("bench/minizinc/golfers.mzn"),
    ["-D", "groups=3;perGroup=2;weeks=2"],
    ["fzn_partition_set"],
  ],
  [own("steiner.mzn"), ["-D", "n=7"], ["fzn_at_most1"]],
  [own("routes.mzn"), [], ["setm_circuit", "setm_inverse", "setm_table"]],
  [own("packing.mzn"), [], ["fzn_cumulative"]],
  [own("machine.mzn"), [], ["fzn_cumulative"]],
  [
    own("globals.mzn"),
    [],
    ["fzn_all_different_int", "fzn_nvalue", "setm_table", "fzn_disjoint", "fzn_cumulative"],
  ],
];

for (const [model, data, whole] of COUNTED) {
  test(`as MiniZinc's solver, setm lists Gecode's solutions of ${model}`, async () => {
    const ours = solutionsIn(await minizinc("setm", "-a", model, ...data));
    const theirs = solutionsIn(await minizinc("gecode", "-Gstd", "-a", model, ...data));
    const flat = await minizinc("setm", "-c", "--output-fzn-to-stdout", "-O-", model, ...data);

    assert.ok(ours.length > 1);
    assert.deepEqual(ours.sort(), theirs.sort());
    for (const name of whole) assert.ok(flat.includes(`constraint ${name}(`), name);
  });
}

for (const model of ["knapsack.mzn", "job-shop.mzn"]) {
  test(`as MiniZinc's solver, setm proves Gecode's optimum of ${model}`, async () => {
    const optimum = async (solver: string, ...flags: string[]) => {
      const args = [...flags, "--output-mode", "dzn", "--output-objective", own(model)];
      return /_objective = (\d+)/.exec(solutionsIn(await minizinc(solver, ...args)).at(-1) ?? "");
    };
    const ours = await optimum("setm", "-a", "-s", "-f", "-p", "2", "-r", "7", "-t", "60000");

    assert.ok(ours);
    assert.equal(ours[1], (await optimum("gecode"))?.[1]);
  });
}

test("as MiniZinc's solver, setm takes a parity inside a condition", async () => {
  const found = solutionsIn(await minizinc("setm", "-a", own("parity.mzn")));

  // Four have b[1], and `iffall` holds of two others.
  assert.equal(new Set(found).size, 6);
});

test("as MiniZinc's solver, setm proves an optimum within implied bounds", async () => {
  const found = solutionsIn(await minizinc("setm", own("implied-bounds.mzn")));

  assert.deepEqual(found, ["x = 0;\ny = 10;\n"]);
});

/** As in MiniZinc 2.10, which warns of a library that names them otherwise. */
const PARAMETERS = {
  array_bool_xor_reif: "xs b",
  array_float_maximum: "m xs",
  array_float_minimum: "m xs",
  array_int_maximum: "m xs",
  array_int_minimum: "m xs",
  bool_clause_reif: "xs ys b",
  fzn_all_different_int: "xs",
  fzn_all_disjoint: "xs",
  fzn_at_most1: "xs",
  fzn_bin_packing_load: "load bin weight",
  fzn_circuit: "xs",
  fzn_cumulative: "start duration resource capacity",
  fzn_diffn: "x y dx dy",
  fzn_disjoint: "s t",
  fzn_disjunctive: "start duration",
  fzn_disjunctive_strict: "start duration",
  fzn_global_cardinality: "xs cover count",
  fzn_inverse: "f invf",
  fzn_nvalue: "n xs",
  fzn_partition_set: "xs universe",
  fzn_regular: "xs states alphabet transition initial accepting",
  fzn_table_bool: "xs tuples",
  fzn_table_int: "xs tuples",
};

test("the library keeps the standard names of parameters", () => {
  const library = readdirSync(inProject("minizinc/lib"))
    .map((file) => readFileSync(inProject("minizinc/lib", file), "utf8"))
    .join("\n");
  const declared = [...library.matchAll(/^predicate (?!setm_)(\w+)\(([^)]*)\)/gm)].map(
    ([, name = "", list = ""]) => [name, list.match(/(?<=: )\w+/g)?.join(" ")] as const,
  );

  assert.deepEqual(Object.fromEntries(declared), PARAMETERS);
});

async function exported(model: string, ...data: string[]): Promise<string> {
  const file = join(folder, "exported.mzn");
  writeFileSync(file, await run(SETM, ["export", model, "--to", "minizinc", ...data]));
  return file;
}

/** Fixes the ward's best plan but for its last day, which leaves little enough for Gecode to prove. */
async function allButOneDay(model: string): Promise<string[]> {
  const { solutions } = JSON.parse(await run(SETM, ["solve", "--json", model])) as {
    solutions: { rota: string[][] }[];
  };
  const plan = JSON.stringify(solutions[0]?.rota).replaceAll('"', "");
  return [
    "--with",
    `param plan[Nurse, Days] = ${plan};` +
      "constraint forall n in Nurse, d in 1..27: rota[n, d] = plan[n, d];",
  ];
}

const REFUSED = new Map([
  ["blend.setm", /floats are rounded/],
  ["house.setm", /floats are rounded/],
  ["pentominoes.setm", /no `canonical`/],
  ["soma.setm", /no `canonical`/],
]);

for (const name of readdirSync(inProject("examples")).filter((file) => file.endsWith(".setm"))) {
  const model = inProject("examples", name);
  const reason = REFUSED.get(name);

  test(`the export of ${name} ${reason ? "is refused" : "gives setm's answer"}`, async () => {
    if (reason) {
      await assert.rejects(exported(model), reason);
      return;
    }
    // Gecode cannot prove the optimum on the whole chessboard in time.
    const smaller = name === "dominating-set.setm" ? ["-D", "n=5"] : [];
    const data = name === "ward.setm" ? await allButOneDay(model) : smaller;
    const file = await exported(model, ...data);
    const output = await minizinc("gecode", "-t", "120000", file);
    const answer = join(folder, "answer.json");
    writeFileSync(answer, /^\{.*$/m.exec(output)?.[0] ?? output);
    await run(SETM, ["verify", model, answer, ...data]);

    if (/^m(in|ax)imize /m.test(readFileSync(model, "utf8"))) {
      const ours = JSON.parse(await run(SETM, ["solve", "--json", model, ...data])) as {
        objective: number | number[];
      };
      const objective = [ours.objective].flat().join(", ");
      assert.ok(output.endsWith(`% objective = ${objective}\n----------\n==========\n`), output);
    }
  });
}

/** Where MiniZinc's own meanings differ from setm's, or are partial. */
const CORNERS = [
  "int x in -3..3; int y in -2..2; bool b; constraint (b <-> x div y = 1) or x mod y < 0;",
  "set S of -1..2; set T of 0..2; constraint not (min(S) = 1) and max(S symdiff T) != 0;",
  "int v[1..3] in 1..3; int i in 0..4; constraint card({v[1], v[2], v[3]}) = 2 xor v[i] > 1;",
  "int s[1..2] in 0..2; int d in -1..2; bool b; constraint b <-> cumulative(s, [d, 2], [1, 2], 2);",
  "int x[1..3] in 1..3; constraint table(x, [[1, 2, 3], [2, 2, 1]]) xor alldifferent(x);",
  "set S[1..2] of 1..3; int i in 1..2; constraint disjoint(S) -> S[i] diff {2} subset S[3 - i];",
  "int x in {0, 5, 900000}; bool b; constraint b or [7, 8, 9, 9, 3][x] = abs(x - 8);",
  "enum E = {'a \"b\\', 'é'}; set S of E; E e; set P of 1..4; constraint e in S or placed(P, [[0, 0], [0, 1]], [2, 2]);",
];

for (const text of CORNERS) {
  test(`Gecode lists setm's solutions of ${text}`, async () => {
    const model = join(folder, "corner.setm");
    writeFileSync(model, text);
    const ours = JSON.parse(await run(SETM, ["solve", "--all", "--json", model])) as {
      solutions: unknown[];
    };
    const theirs = solutionsIn(await minizinc("gecode", "-a", await exported(model)));

    assert.deepEqual(
      theirs.map((one) => JSON.stringify(JSON.parse(one))).sort(),
      ours.solutions.map((one) => JSON.stringify(one)).sort(),
    );
  });
}
