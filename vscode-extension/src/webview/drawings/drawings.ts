import type { Solution } from "../../solution/reply";
import { gantt } from "./gantt";
import { tilings } from "./tiling";

/** A picture of a solution as a whole, or nothing if the solution lacks what it shows. */
type Drawing = (solution: Solution) => HTMLElement | undefined;

const DRAWINGS: readonly Drawing[] = [
  ({ schedules }) => schedules && gantt(schedules),
  (solution) => solution.tilings && tilings(solution.tilings),
];

export function drawings(solution: Solution): HTMLElement[] {
  return DRAWINGS.flatMap((draw) => draw(solution) ?? []);
}
