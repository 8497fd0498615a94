import assert from "node:assert/strict";
import type { FrameLocator, Locator, Page } from "playwright-core";
import { eventually } from "../support/eventually";

type Button =
  | "Next solution"
  | "Stop"
  | "Copy as JSON"
  | "Copy as CSV"
  | "Solve again"
  | "Continue"
  | "Save as…"
  | "Zoom in"
  | "Find the least repair"
  | "Solve it";

/** The webview that "Solve model" opens. */
export class SolutionPanel {
  readonly frame: FrameLocator;
  readonly status: Locator;
  readonly engine: Locator;
  readonly solution: Locator;
  readonly plot: Locator;
  /** The bars of the Gantt chart. */
  readonly tasks: Locator;
  /** The constraints that a repair misses. */
  readonly bends: Locator;
  readonly problems: Locator;
  readonly pins: Locator;
  private readonly webview: Locator;

  constructor(private readonly page: Page) {
    // A page of the walkthrough is a webview too, but VS Code's own.
    this.webview = page.locator('iframe.webview.ready[src*="extensionId=setm.setm"]:visible');
    this.frame = this.webview.contentFrame().frameLocator("#active-frame");
    this.status = this.frame.getByTestId("status");
    this.engine = this.frame.getByTestId("engine");
    this.solution = this.frame.getByTestId("solution");
    this.plot = this.frame.locator(".plot").getByRole("img", { name: "over time" });
    this.bends = this.frame.locator(".bends > li");
    this.problems = this.frame.locator(".problems > li");
    this.pins = this.frame.locator(".pins li");
    this.tasks = this.frame.locator(".gantt").getByRole("img");
  }

  /** Waits until the status line has this text. */
  says(text: string): Promise<void> {
    return this.status.filter({ hasText: text }).waitFor();
  }

  /** The part that shows one variable or `show`. */
  section(name: string): Locator {
    return this.frame.locator(`[data-name=${JSON.stringify(name)}]`);
  }

  /** The members of a set, as its chips give them. */
  async members(name: string): Promise<string[]> {
    await this.section(name).waitFor();
    return this.section(name).getByRole("listitem").allInnerTexts();
  }

  button(name: Button): Locator {
    return this.frame.getByRole("button", { name });
  }

  /** A link to a place, or any other control, by its whole name. */
  control(name: string): Locator {
    return this.frame.getByRole("button", { name, exact: true }).first();
  }

  menuItem(name: string): Locator {
    return this.frame.getByRole("menuitem", { name, exact: true });
  }

  /** Clicks on a cell, a chip or a button, and then on an item of its menu. */
  async choose(anchor: Locator, item: string): Promise<void> {
    await anchor.click();
    await this.menuItem(item).click();
  }

  /** Presses a key until a control has the focus. */
  async tabTo(control: Locator, key = "Tab"): Promise<void> {
    await eventually(() => this.expectFocusIn(this.frame.locator("body")));
    await eventually(async () => {
      await this.page.keyboard.press(key);
      await this.expectFocusIn(control);
    });
  }

  private async expectFocusIn(part: Locator): Promise<void> {
    const focused = await part.evaluate(
      (one) => document.hasFocus() && one.contains(document.activeElement),
    );
    assert.ok(focused, "The focus is elsewhere.");
  }

  /** Waits until the panel, if it is open, has taken on the workbench's theme. */
  async followTheme(theme: string): Promise<void> {
    if ((await this.webview.count()) > 0) {
      await this.frame.locator(`body.vscode-${theme}`).waitFor({ state: "attached" });
    }
  }
}
