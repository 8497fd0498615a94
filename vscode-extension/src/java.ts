import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { isAbsolute } from "node:path";
import { promisify } from "node:util";
import { type JavaSearch, javaCandidates } from "./javaCandidates";

const OLDEST_VERSION = 17;
const PROBE_TIMEOUT_MS = 20_000;

export type JavaLookup = { readonly executable: string } | { readonly problem: string };

/** The first Java that can run the server, or what was found in its place and how to fix that. */
export async function findJava(search: JavaSearch): Promise<JavaLookup> {
  const candidates = javaCandidates(search);
  const findings: string[] = [];
  for (const { source, executable } of candidates) {
    if (source === "PATH" && !existsSync(executable)) continue;
    const fault = await faultOf(executable);
    if (fault === undefined) return { executable };
    findings.push(`${source} leads to ${executable}, which ${fault}.`);
  }

  const found = findings.join(" ") || "None was found in JAVA_HOME or on the PATH.";
  const fix =
    candidates[0]?.source === "setm.java.home"
      ? `Set it to the folder of Java ${OLDEST_VERSION} or later, or clear it to use JAVA_HOME and the PATH.`
      : `Install Java ${OLDEST_VERSION} or later, then set setm.java.home to its folder.`;
  return { problem: `setm needs Java ${OLDEST_VERSION} or later. ${found} ${fix}` };
}

/**
 * A collector that does not stop the server while a large model is analysed, if this Java has it
 * and takes it beside the other options. It refuses a heap below the soft maximum, for one.
 */
export async function collectorOf(
  executable: string,
  options: readonly string[],
): Promise<readonly string[]> {
  const concurrent = ["-XX:+UseZGC", "-XX:SoftMaxHeapSize=512m"];
  return probe(executable, [...concurrent, ...options]).then(
    () => concurrent,
    () => ["-XX:+UseSerialGC"],
  );
}

/**
 * The environment for the server. In the bare C locale, which Java also gets if the user's is not
 * installed, it cannot name a file that has an accent in its path.
 */
export async function environmentOf(
  executable: string,
  env: NodeJS.ProcessEnv,
): Promise<NodeJS.ProcessEnv> {
  const settings = await probe(executable, ["-XshowSettings:properties"]).then(
    ({ stderr }) => stderr,
    () => "",
  );
  const isAscii = /sun\.jnu\.encoding = (ANSI_X3\.4-1968|US-ASCII)/.test(settings);
  return isAscii ? { ...env, LC_ALL: "C.UTF-8" } : env;
}

/** The major version in the output of `java -version`. Java 8 calls itself 1.8. */
export function parseJavaVersion(output: string): number | undefined {
  const major = /^\S+ version "(?:1\.)?(\d+)/m.exec(output)?.[1];
  return major === undefined ? undefined : Number(major);
}

async function faultOf(executable: string): Promise<string | undefined> {
  if (!isAbsolute(executable)) return "is not a full path";
  if (!existsSync(executable)) return "does not exist";
  try {
    const { stdout, stderr } = await probe(executable, []);
    const version = parseJavaVersion(`${stderr}\n${stdout}`);
    if (version === undefined) return "does not report a Java version";
    return version < OLDEST_VERSION ? `is Java ${version}` : undefined;
  } catch {
    return "does not run";
  }
}

function probe(
  executable: string,
  options: readonly string[],
): Promise<{ stdout: string; stderr: string }> {
  return promisify(execFile)(executable, [...options, "-version"], {
    timeout: PROBE_TIMEOUT_MS,
    windowsHide: true,
  });
}
