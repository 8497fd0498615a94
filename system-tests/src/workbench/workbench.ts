import assert from "node:assert/strict";
import { cp, mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { chromium, type Locator, type Page } from "playwright-core";
import { eventually, PATIENCE_MS } from "../support/eventually";
import { inProject, packagedExtension } from "../support/paths";
import { program } from "../support/programs";
import { startCodeServer } from "./codeServer";
import { Editor } from "./editor";
import { LanguageServer } from "./languageServer";
import { SolutionPanel } from "./solutionPanel";

export type Theme = "light" | "dark";
export const THEMES: readonly Theme[] = ["light", "dark"];

export interface WorkbenchOptions {
  /** Texts by file name, to put in the open folder beside a copy of the examples. */
  readonly files?: Record<string, string>;
  readonly settings?: Record<string, unknown>;
  /** False opens the folder in Restricted Mode. */
  readonly trusted?: boolean;
  readonly viewport?: { width: number; height: number };
  /** Device pixels for each CSS pixel. */
  readonly scale?: number;
}

const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
  "workbench.editor.enablePreview": false,
  "workbench.reduceMotion": "on",
  // The theme follows the browser's, so it can change without closing a hover or a menu.
  "window.autoDetectColorScheme": true,
  "workbench.preferredLightColorTheme": "Default Light Modern",
  "workbench.preferredDarkColorTheme": "Default Dark Modern",
  "files.autoSave": "off",
  "editor.minimap.enabled": false,
  "chat.commandCenter.enabled": false,
  "git.enabled": false,
  "setm.searchSeconds": PATIENCE_MS / 1000,
  "security.workspace.trust.startupPrompt": "never",
  "remote.autoForwardPorts": false,
};

/** A real VS Code with the packaged extension installed, on a scratch copy of the examples. */
export class Workbench {
  readonly editor: Editor;
  readonly panel: SolutionPanel;
  /** The extension's item in the status bar. */
  readonly status: Locator;
  readonly notifications: Locator;

  private constructor(
    readonly page: Page,
    readonly folder: string,
    readonly server: LanguageServer,
    readonly close: () => Promise<void>,
  ) {
    this.editor = new Editor(page);
    this.panel = new SolutionPanel(page);
    this.status = page.locator(".statusbar-item", { hasText: "setm:" });
    this.notifications = page.locator(".notification-list-item-message");
  }

  static async start(options: WorkbenchOptions = {}): Promise<Workbench> {
    const executablePath = program("chromium");
    const vsix = packagedExtension();
    const home = await mkdtemp(join(tmpdir(), "setm-workbench-"));
    const undo = [() => rm(home, { recursive: true, force: true, maxRetries: 5 })];
    const close = async () => {
      for (const step of undo.splice(0).reverse()) await step();
    };
    try {
      const folder = join(home, "examples");
      await cp(inProject("examples"), folder, { recursive: true });
      for (const [name, text] of Object.entries(options.files ?? {})) {
        await mkdir(dirname(join(folder, name)), { recursive: true });
        await writeFile(join(folder, name), text);
      }
      const settings = { ...SETTINGS, ...options.settings };
      const server = await startCodeServer(home, vsix, settings, options.trusted ?? true);
      undo.push(() => server.stop());
      const browser = await chromium.launch({
        executablePath,
        args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--no-proxy-server"],
        timeout: PATIENCE_MS,
      });
      undo.push(() => browser.close());
      const page = await browser.newPage({
        viewport: options.viewport ?? { width: 1440, height: 900 },
        deviceScaleFactor: options.scale ?? 1,
        permissions: ["clipboard-read", "clipboard-write"],
      });
      page.setDefaultTimeout(PATIENCE_MS);
      await page.goto(`${server.url}/?folder=${encodeURIComponent(folder)}`);
      await page.getByRole("treeitem").first().waitFor();
      return new Workbench(page, folder, new LanguageServer(home), close);
    } catch (error) {
      await close();
      throw error;
    }
  }

  /** Opens a file from the explorer, and puts the focus in its editor. */
  async open(name: string): Promise<void> {
    const explorer = this.page.getByRole("tree", { name: "Files Explorer" });
    const row = explorer.getByRole("treeitem", { name, exact: true });
    // The explorer draws only the rows that are in view.
    await eventually(async () => {
      if ((await row.count()) === 0) await explorer.press("Home");
      const rows = Number(await explorer.getByRole("treeitem").last().getAttribute("aria-setsize"));
      for (let step = 0; step < rows && (await row.count()) === 0; step++) {
        await explorer.press("PageDown");
      }
      assert.equal(await row.count(), 1, `The explorer does not list ${name}.`);
    });
    await row.click();
    await this.page.locator(`.editor-instance .monaco-editor[data-uri$="/${name}"]`).waitFor();
    await this.editor.focus();
  }

  /** Runs a command from the palette, by its whole title, such as "setm: Solve model". */
  async command(title: string): Promise<void> {
    const input = this.page.locator(".quick-input-box input");
    const label = this.page.locator(".quick-input-list .label-name").getByText(title, {
      exact: true,
    });
    // An open palette does not take in commands that are registered later.
    await eventually(async () => {
      await this.page.keyboard.press("F1");
      await input.fill(`>${title}`, { timeout: 10_000 });
      await label.first().waitFor({ timeout: 10_000 });
    });
    await label.first().click();
  }

  /** Waits until the extension's item in the status bar matches. */
  statusSays(expected: RegExp): Promise<void> {
    return this.status.filter({ hasText: expected }).waitFor();
  }

  /** Leaves Restricted Mode. */
  async trust(): Promise<void> {
    await this.command("Workspaces: Manage Workspace Trust");
    const page = this.page.locator(".workspace-trust-editor");
    await page
      .getByRole("button", { name: /^Trust\b/ })
      .first()
      .click();
    await this.page.locator(".workspace-trust-editor.trusted").waitFor();
  }

  /** Discards every edit, and closes every editor and panel. */
  async closeEditors(): Promise<void> {
    const tabs = this.page.locator(".tabs-container .tab");
    await this.page.keyboard.press("Escape");
    for (let left = await tabs.count(); left > 0; left = await tabs.count()) {
      await this.command("View: Revert and Close Editor");
      await eventually(async () => {
        assert.ok((await tabs.count()) < left, "The editor did not close.");
      });
    }
  }

  /** Drags the border between two editor groups to this many pixels from the window's left. */
  async splitAt(x: number): Promise<void> {
    const box = await this.page.locator(".editor-group-container").nth(1).boundingBox();
    assert.ok(box, "There is no second editor group.");
    const { mouse } = this.page;
    await mouse.move(box.x - 1, box.y + 10);
    await mouse.down();
    await mouse.move(x, box.y + 10, { steps: 4 });
    await mouse.up();
  }

  async useTheme(theme: Theme): Promise<void> {
    await this.page.emulateMedia({ colorScheme: theme });
    await this.page.locator(`.monaco-workbench.${theme === "dark" ? "vs-dark" : "vs"}`).waitFor();
    await this.panel.followTheme(theme);
  }

  /** Saves the window as it is, in both themes, as `target/screenshots/<name>-<theme>.png`. */
  async screenshots(name: string, prepare?: () => Promise<void>): Promise<void> {
    await mkdir(inProject("system-tests/target/screenshots"), { recursive: true });
    for (const theme of THEMES) {
      await this.useTheme(theme);
      await prepare?.();
      await this.page.screenshot({ path: screenshotPath(`${name}-${theme}`) });
    }
  }

  clipboard(): Promise<string> {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }
}

export function screenshotPath(name: string): string {
  return inProject("system-tests/target/screenshots", `${name}.png`);
}
