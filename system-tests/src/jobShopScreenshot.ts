// Stages the picture in docs/solving.md. Usage: npm run screenshot:job-shop
import { publishPicture } from "./support/pictures";
import { screenshotPath, Workbench } from "./workbench/workbench";

const path = screenshotPath("job-shop-panel");
const workbench = await Workbench.start({ viewport: { width: 1440, height: 1100 } });
try {
  await workbench.open("job-shop.setm");
  await workbench.command("setm: Solve model");
  await workbench.panel.says("Optimal");
  await workbench.splitAt(620);
  await workbench.editor.focus();
  await workbench.page.mouse.move(0, 0);
  await workbench.useTheme("dark");
  await workbench.panel.solution.screenshot({ path });
} finally {
  await workbench.close();
}
await publishPicture(path, "job-shop");
