import { inProject } from "./paths";
import { program, run } from "./programs";

/** Shrinks a screenshot, and saves it as `docs/images/<name>.png`. */
export async function publishPicture(screenshot: string, name: string): Promise<void> {
  const picture = inProject("docs/images", `${name}.png`);
  const options = ["--force", "--strip", "--nofs", "--speed=1", "--output", picture];
  await run(program("pngquant"), [...options, screenshot]);
  console.log(`Wrote ${picture}`);
}
