import manifest from "../package.json";

/** Gives a setting by its full name. VS Code hands over whatever the settings file holds. */
export type Configuration = (name: string) => unknown;

const DECLARED = manifest.contributes.configuration.properties;

export const JAVA_HOME_SETTING = "setm.java.home";
export const SEARCH_SECONDS_SETTING = "setm.searchSeconds";

/** The settings that a server reads only as it starts. */
export const LAUNCH_SETTINGS = [
  JAVA_HOME_SETTING,
  "setm.java.heapMegabytes",
  "setm.threads",
  "setm.limits",
] as const;

/** Zero leaves the heap, the threads and the time limit open. */
export interface Settings {
  readonly javaHome: string;
  readonly heapMegabytes: number;
  readonly threads: number;
  readonly limits: number;
  readonly timeLimit: number;
  readonly searchSeconds: number;
}

interface NumberSchema {
  readonly type: string;
  readonly default: number;
  readonly minimum: number;
  readonly maximum?: number;
}

/** A value of the wrong type counts as the default, and a number is brought into its range. */
export function readSettings(configuration: Configuration): Settings {
  const javaHome = configuration(JAVA_HOME_SETTING);
  const number = (name: Exclude<keyof typeof DECLARED, typeof JAVA_HOME_SETTING>) =>
    within(DECLARED[name], configuration(name));
  return {
    javaHome: typeof javaHome === "string" ? javaHome : "",
    heapMegabytes: number("setm.java.heapMegabytes"),
    threads: number("setm.threads"),
    limits: number("setm.limits"),
    timeLimit: number("setm.timeLimit"),
    searchSeconds: number(SEARCH_SECONDS_SETTING),
  };
}

function within(schema: NumberSchema, value: unknown): number {
  if (typeof value !== "number" || !Number.isFinite(value)) return schema.default;
  const rounded = schema.type === "integer" ? Math.floor(value) : value;
  return Math.min(Math.max(rounded, schema.minimum), schema.maximum ?? Infinity);
}
