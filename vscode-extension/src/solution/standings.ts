import type { Standing } from "./reply";

export const MOST_STANDINGS = 600;

/**
 * Adds the latest standing. When there are too many, the time is cut into equal slices, and each
 * keeps only its last, so that a plot changes by no more than a slice's width. The first stays too.
 */
export function withStanding(earlier: readonly Standing[], latest: Standing): Standing[] {
  // The values of two priorities have no scale in common.
  const all = [...earlier.filter(({ priority }) => priority === latest.priority), latest];
  if (all.length <= MOST_STANDINGS) return all;
  // Slices whose widths are powers of two nest, so repeated thinning does not add up its errors.
  const width = 2 ** Math.ceil(Math.log2(latest.seconds / (MOST_STANDINGS / 2))) || 1;
  const slices = all.map(({ seconds }) => Math.floor(seconds / width));
  return all.filter((_, i) => i === 0 || slices[i] !== slices[i + 1]);
}
