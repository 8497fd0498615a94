import * as path from "node:path";

/** What decides where Java is looked for. */
export interface JavaSearch {
  readonly setting: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly platform: NodeJS.Platform;
}

export interface JavaCandidate {
  readonly source: "setm.java.home" | "JAVA_HOME" | "PATH";
  readonly executable: string;
}

/** The places to try, best first. The setting stands alone, so that a typo in it is noticed. */
export function javaCandidates({ setting, env, platform }: JavaSearch): JavaCandidate[] {
  const windows = platform === "win32";
  const paths = windows ? path.win32 : path.posix;
  const java = windows ? "java.exe" : "java";
  const userHome = windows ? env.USERPROFILE : env.HOME;
  const folder = (text: string) =>
    text
      .trim()
      .replace(/^"(.*)"$/, "$1")
      .replace(/^~(?=[/\\])/, (tilde) => userHome ?? tilde);
  const installedIn = (source: JavaCandidate["source"], home: string): JavaCandidate[] =>
    folder(home) === "" ? [] : [{ source, executable: paths.join(folder(home), "bin", java) }];

  const chosen = installedIn("setm.java.home", setting);
  if (chosen.length > 0) return chosen;

  // A relative entry would let whichever folder is open supply the program.
  const onPath = new Set((env.PATH ?? "").split(paths.delimiter).map(folder));
  return [
    ...installedIn("JAVA_HOME", env.JAVA_HOME ?? ""),
    ...[...onPath]
      .filter((entry) => paths.isAbsolute(entry))
      .map((entry): JavaCandidate => ({ source: "PATH", executable: paths.join(entry, java) })),
  ];
}
