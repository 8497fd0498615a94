import assert from "node:assert/strict";
import { test } from "node:test";
import { inProject, SETM } from "../src/support/paths";
import { program, run } from "../src/support/programs";

interface Answer {
  status: string;
  count: number;
  objective?: number;
}

const QUEENS = ["solve", inProject("examples/queens.setm"), "--json"];

test("the counts of the parts that GNU Parallel runs add up to the whole", async () => {
  const job = [SETM, ...QUEENS, "-D", "n=9", "--count", "--part", "{}/3"];
  // A part with no solution exits with 1, which would fail this test; none of these is empty.
  const lines = await run(program("parallel"), ["--quote", ...job, ":::", "1", "2", "3"]);
  const counts = lines
    .trim()
    .split("\n")
    .map((line) => (JSON.parse(line) as Answer).count);

  assert.equal(counts.length, 3);
  assert.equal(
    counts.reduce((sum, count) => sum + count),
    352,
  );
});

test("CaDiCaL counts and optimises as Sat4j does", async () => {
  const cadical = ["--solver", program("cadical")];
  const shop = ["solve", inProject("examples/job-shop.setm"), "--json"];
  const answer = async (args: string[]) => JSON.parse(await run(SETM, args)) as Answer;

  assert.equal((await answer([...QUEENS, "-D", "n=6", "--count", ...cadical])).count, 4);
  const theirs = await answer([...shop, ...cadical]);
  assert.equal(theirs.status, "optimal");
  assert.equal(theirs.objective, (await answer(shop)).objective);
});
