import assert from "node:assert/strict";
import { test } from "node:test";
import manifest from "../../package.json";
import { javaOptions } from "../../src/javaOptions";
import { LAUNCH_SETTINGS, readSettings } from "../../src/settings";

const DECLARED = manifest.contributes.configuration.properties;

const DEFAULTS = {
  javaHome: "",
  heapMegabytes: 0,
  threads: 0,
  limits: 1,
  timeLimit: 0,
  searchSeconds: 5,
};

const read = (values: Record<string, unknown>) => readSettings((name) => values[name]);

/** The options that differ from those of the default settings. */
function optionsFor(values: Record<string, unknown>): string[] {
  const usual = javaOptions(DEFAULTS);
  return javaOptions(read(values)).filter((option) => !usual.includes(option));
}

test("a missing value, or one of the wrong type, counts as the default", () => {
  for (const value of [undefined, null, true, [4], {}, NaN, Infinity]) {
    assert.deepEqual(
      readSettings(() => value),
      DEFAULTS,
    );
  }
});

test("a number is brought into its range, and seconds keep their fraction", () => {
  assert.deepEqual(
    read({
      "setm.limits": 0,
      "setm.threads": 2.9,
      "setm.timeLimit": 0.5,
      "setm.searchSeconds": -1,
    }),
    { ...DEFAULTS, limits: 1, threads: 2, timeLimit: 0.5, searchSeconds: 0 },
  );
});

test("the heap, the threads and the limits become options of Java", () => {
  assert.deepEqual(
    optionsFor({ "setm.java.heapMegabytes": 2048, "setm.threads": 3, "setm.limits": 10 }),
    ["-Xmx2048m", "-XX:ActiveProcessorCount=3", "-Dsetm.limits=10"],
  );
});

test("a heap too small to start with is raised", () => {
  assert.deepEqual(optionsFor({ "setm.java.heapMegabytes": 2 }), ["-Xmx128m"]);
});

test("a huge number reaches Java in digits", () => {
  assert.deepEqual(optionsFor({ "setm.limits": 1e30 }), ["-Dsetm.limits=2147483647"]);
});

test("no text of a setting reaches Java's options", () => {
  for (const name of Object.keys(DECLARED)) {
    assert.deepEqual(optionsFor({ [name]: "2 -javaagent:mine.jar" }), [], name);
  }
});

test("each setting that changes Java's options restarts the server", () => {
  const changing = Object.keys(DECLARED).filter((name) => optionsFor({ [name]: 300 }).length > 0);
  assert.deepEqual(["setm.java.home", ...changing], LAUNCH_SETTINGS);
});

test("an untrusted workspace has no say in the launch, and no workspace picks the program", () => {
  const { restrictedConfigurations } = manifest.capabilities.untrustedWorkspaces;
  assert.deepEqual(restrictedConfigurations, LAUNCH_SETTINGS);
  assert.equal(DECLARED["setm.java.home"].scope, "machine");
});
