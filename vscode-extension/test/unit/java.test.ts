import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { after, test } from "node:test";
import { collectorOf, environmentOf, findJava, parseJavaVersion } from "../../src/java";
import { type JavaSearch, javaCandidates } from "../../src/javaCandidates";

const withScripts = { skip: process.platform === "win32" && "the fake Javas are shell scripts" };
const root = mkdtempSync(`${tmpdir()}/setm java `);
after(() => {
  rmSync(root, { recursive: true });
});

function install(name: string, script: string): string {
  mkdirSync(`${root}/${name}/bin`, { recursive: true });
  writeFileSync(`${root}/${name}/bin/java`, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return `${root}/${name}`;
}

const java8 = install("8", `echo 'java version "1.8.0_402"' >&2`);
const java16 = install("16", `echo 'openjdk version "16.0.2" 2021-07-20' >&2`);
const java17 = install("17", `echo 'openjdk version "17.0.15" 2025-04-15' >&2`);
const java21 = install("21", `echo 'openjdk version "21" 2023-09-19'`);
const broken = install("broken", "exit 1");
const mute = install("mute", "exit 0");

const find = (setting: string, env: JavaSearch["env"]) =>
  findJava({ setting, env, platform: "linux" });
const at = (home: string) => ({ executable: `${home}/bin/java` });

async function problem(setting: string, env: JavaSearch["env"]): Promise<string> {
  const lookup = await find(setting, env);
  assert.ok("problem" in lookup);
  return lookup.problem.replaceAll(root, "");
}

test("versions are read in the old and the new numbering", () => {
  assert.equal(parseJavaVersion('java version "1.8.0_402"'), 8);
  assert.equal(parseJavaVersion('openjdk version "11.0.2" 2019-01-15'), 11);
  assert.equal(parseJavaVersion('openjdk version "25-ea" 2025-09-16'), 25);
  assert.equal(parseJavaVersion("No Java runtime present"), undefined);
});

test("the JVM's echo of its options is not taken for the version", () => {
  const output = 'Picked up JAVA_TOOL_OPTIONS: -Dx=version "3"\r\nopenjdk version "17.0.1"\r\n';
  assert.equal(parseJavaVersion(output), 17);
});

test("the setting beats JAVA_HOME, which beats the PATH", withScripts, async () => {
  assert.deepEqual(await find(java17, { JAVA_HOME: java21, PATH: `${java21}/bin` }), at(java17));
  assert.deepEqual(await find(" ", { JAVA_HOME: java21, PATH: `${java17}/bin` }), at(java21));
});

test("an unusable JAVA_HOME falls through to the PATH", withScripts, async () => {
  for (const JAVA_HOME of [java16, broken, mute, `${root}/gone`, "relative", ""]) {
    assert.deepEqual(await find("", { JAVA_HOME, PATH: `${java17}/bin` }), at(java17));
  }
});

test("an old Java on the PATH does not hide a newer one", withScripts, async () => {
  assert.deepEqual(await find("", { PATH: `${root}:${java8}/bin:${java21}/bin` }), at(java21));
});

test("the setting may start with a tilde", withScripts, async () => {
  assert.deepEqual(await find("~/17", { HOME: root }), at(java17));
});

test("a wrong setting is reported although another Java would do", withScripts, async () => {
  assert.equal(
    await problem(`${root}/gone`, { JAVA_HOME: java17 }),
    "setm needs Java 17 or later. setm.java.home leads to /gone/bin/java, which does not exist. " +
      "Set it to the folder of Java 17 or later, or clear it to use JAVA_HOME and the PATH.",
  );
  assert.match(await problem("jdk", {}), /jdk\/bin\/java, which is not a full path/);
});

test("the message lists each Java that was found", withScripts, async () => {
  assert.equal(
    await problem("", { JAVA_HOME: java8, PATH: `${root}:${broken}/bin` }),
    "setm needs Java 17 or later. JAVA_HOME leads to /8/bin/java, which is Java 8. " +
      "PATH leads to /broken/bin/java, which does not run. " +
      "Install Java 17 or later, then set setm.java.home to its folder.",
  );
});

test("the message says where it looked when there is no Java", async () => {
  assert.match(
    await problem("", { PATH: root }),
    /None was found in JAVA_HOME or on the PATH\. Install/,
  );
});

test("the collector is one that Java takes beside the other options", withScripts, async () => {
  const { executable } = at(install("picky", 'case "$*" in *ZGC*-Xmx128m*) exit 1 ;; esac'));
  assert.equal((await collectorOf(executable, ["-Xmx2048m"]))[0], "-XX:+UseZGC");
  assert.deepEqual(await collectorOf(executable, ["-Xmx128m"]), ["-XX:+UseSerialGC"]);
});

test("a Java that can name only ASCII files gets another locale", withScripts, async () => {
  const naming = (charset: string): string =>
    at(install(charset, `echo "    sun.jnu.encoding = ${charset}" >&2`)).executable;
  const env = { LANG: "de_DE.UTF-8" };
  assert.deepEqual(await environmentOf(naming("UTF-8"), env), env);
  assert.deepEqual(await environmentOf(naming("ANSI_X3.4-1968"), env), {
    ...env,
    LC_ALL: "C.UTF-8",
  });
});

test("Windows paths may be quoted, and relative entries are ignored", () => {
  const env = { JAVA_HOME: '"C:\\Program Files\\jdk\\"', PATH: '.;;"D:\\my tools";bin;C:\\bin' };
  assert.deepEqual(javaCandidates({ setting: "", env, platform: "win32" }), [
    { source: "JAVA_HOME", executable: "C:\\Program Files\\jdk\\bin\\java.exe" },
    { source: "PATH", executable: "D:\\my tools\\java.exe" },
    { source: "PATH", executable: "C:\\bin\\java.exe" },
  ]);
});
