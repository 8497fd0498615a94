import type { Settings } from "./settings";

/** Below this, the server could not start, or not analyse even a small model. */
const LEAST_HEAP_MEGABYTES = 128;

/** Java's own complaints would go to standard output, which belongs to the protocol. */
const ALWAYS = ["-Xlog:disable", "-XX:+DisplayVMOutputToStderr", "-Xss16m"];

/** The server's options, but for its collector. A setting gives them numbers, and never text. */
export function javaOptions({ heapMegabytes, threads, limits }: Settings): string[] {
  return [
    ...ALWAYS,
    heapMegabytes > 0
      ? `-Xmx${Math.max(heapMegabytes, LEAST_HEAP_MEGABYTES)}m`
      : "-XX:MaxRAMPercentage=50",
    // A search takes a thread for each core that Java reports, in the background too.
    ...(threads > 0 ? [`-XX:ActiveProcessorCount=${threads}`] : []),
    `-Dsetm.limits=${limits}`,
  ];
}
