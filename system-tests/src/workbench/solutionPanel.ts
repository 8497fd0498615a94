import type { FrameLocator, Locator, Page } from "playwright-core";

type Button = "Next solution" | "Stop" | "Copy as JSON" | "Copy as CSV";

/** The webview that "Solve model" opens. */
export class SolutionPanel {
  readonly frame: FrameLocator;
  readonly status: Locator;
  readonly solution: Locator;
  private readonly webview: Locator;

  constructor(page: Page) {
    this.webview = page.locator("iframe.webview.ready:visible");
    this.frame = this.webview.contentFrame().frameLocator("#active-frame");
    this.status = this.frame.getByTestId("status");
    this.solution = this.frame.getByTestId("solution");
  }

  /** The part that shows one variable or `show`. */
  section(name: string): Locator {
    return this.frame.locator(`[data-name=${JSON.stringify(name)}]`);
  }

  button(name: Button): Locator {
    return this.frame.getByRole("button", { name });
  }

  /** Waits until the panel, if it is open, has taken on the workbench's theme. */
  async followTheme(theme: string): Promise<void> {
    if ((await this.webview.count()) > 0) {
      await this.frame.locator(`body.vscode-${theme}`).waitFor({ state: "attached" });
    }
  }
}
