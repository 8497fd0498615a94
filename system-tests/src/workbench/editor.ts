import assert from "node:assert/strict";
import type { Locator, Page } from "playwright-core";
import { eventually } from "../support/eventually";

/** How long one attempt waits for a pop-up before it asks for it again. */
const ATTEMPT = { timeout: 10_000 };

/**
 * The text editor of the first group. Only the lines on screen can be read. A place is given as
 * the text around it on one line, with `$0` at the place itself: `"set $0Cooks"`.
 */
export class Editor {
  readonly root: Locator;
  readonly errors: Locator;
  readonly warnings: Locator;
  readonly lenses: Locator;
  readonly hoverBox: Locator;
  readonly suggestions: Locator;

  constructor(private readonly page: Page) {
    this.root = page.locator(".editor-instance .monaco-editor[data-uri]").first();
    this.errors = this.root.locator(".squiggly-error");
    this.warnings = this.root.locator(".squiggly-warning");
    this.lenses = this.root.locator(".codelens-decoration a");
    this.hoverBox = page.locator(".monaco-resizable-hover .monaco-hover:visible");
    this.suggestions = page.locator(".suggest-widget.visible .monaco-list-row");
  }

  async focus(): Promise<void> {
    await this.root.locator("textarea.inputarea, .native-edit-context").first().focus();
  }

  /** The lines as they are drawn, inlay hints included. */
  async lines(): Promise<string[]> {
    return (await this.drawnLines()).map((line) => line.text);
  }

  /** The lines that have an error's underline. */
  async underlinedLines(): Promise<string[]> {
    const tops = await this.errors.evaluateAll((marks) =>
      marks.map((mark) => mark.parentElement?.getBoundingClientRect().top),
    );
    const lines = await this.drawnLines();
    return lines.filter((line) => tops.includes(line.top)).map((line) => line.text);
  }

  /** Types key by key at the end of the file. */
  async typeAtEnd(text: string): Promise<void> {
    await this.focus();
    await this.page.keyboard.press("Control+End");
    await this.page.keyboard.type(text, { delay: 30 });
  }

  /** Undoes, a step at a time, until the file is as it was saved. */
  async undoAll(): Promise<void> {
    await this.focus();
    await eventually(async () => {
      await this.page.keyboard.press("Control+z");
      assert.equal(await this.page.locator(".tab.active.dirty").count(), 0, "Edits are left.");
    });
  }

  async click(place: string): Promise<void> {
    const { x, y } = await eventually(() => this.pointOf(place));
    await this.page.mouse.click(x, y);
  }

  /** Rests the mouse on a place, again if need be, until its hover matches. Gives the text. */
  hover(place: string, expected = /\S/): Promise<string> {
    return eventually(async () => {
      await this.dismissHover();
      const { x, y } = await this.pointOf(place);
      await this.page.mouse.move(x, y, { steps: 2 });
      await this.hoverBox.filter({ hasNotText: "Loading..." }).waitFor(ATTEMPT);
      const text = await this.hoverBox.innerText(ATTEMPT);
      assert.match(text, expected);
      return text;
    });
  }

  async dismissHover(): Promise<void> {
    await this.page.mouse.move(0, 0);
    await this.page.keyboard.press("Escape");
    await this.hoverBox.waitFor({ state: "hidden", ...ATTEMPT });
  }

  /** Opens the completions at the cursor, and gives the row of one. */
  completion(label: string): Promise<Locator> {
    const name = this.page.locator(".label-name").getByText(label, { exact: true });
    return this.offer("Control+Space", this.suggestions.filter({ has: name }));
  }

  /** Opens the quick fixes at the cursor, and gives the row of one. */
  quickFix(title: RegExp): Promise<Locator> {
    const rows = this.page.locator(".action-widget .monaco-list-row.action");
    return this.offer("Control+.", rows.filter({ hasText: title }));
  }

  /** Clicks a row of a menu, which ignores the mouse until it has moved. */
  async choose(row: Locator): Promise<void> {
    const box = await row.boundingBox();
    assert.ok(box, "The row is not on screen.");
    await this.page.mouse.move(box.x + box.width / 2, box.y + box.height / 2, { steps: 3 });
    await row.click();
  }

  private offer(keys: string, rows: Locator): Promise<Locator> {
    return eventually(async () => {
      await this.page.keyboard.press("Escape");
      await this.page.keyboard.press(keys);
      await rows.first().waitFor(ATTEMPT);
      return rows.first();
    });
  }

  private async drawnLines(): Promise<{ text: string; top: number }[]> {
    const lines = await this.root.locator(".view-lines > .view-line").evaluateAll((elements) =>
      elements.map((line) => ({
        text: line.textContent.replaceAll("\u00a0", " "),
        top: line.getBoundingClientRect().top,
      })),
    );
    return lines.sort((a, b) => a.top - b.top);
  }

  /** A point in the left half of the character after `$0`. */
  private async pointOf(place: string): Promise<{ x: number; y: number }> {
    const sought = { text: place.replace("$0", ""), shift: Math.max(0, place.indexOf("$0")) };
    const point = await this.root.evaluate((editor, { text, shift }) => {
      for (const line of editor.querySelectorAll(".view-lines > .view-line")) {
        const start = line.textContent.replaceAll("\u00a0", " ").indexOf(text);
        if (start < 0) continue;
        let offset = start + shift;
        const nodes = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
        for (let node = nodes.nextNode(); node instanceof Text; node = nodes.nextNode()) {
          if (offset < node.length) {
            const range = document.createRange();
            range.setStart(node, offset);
            range.setEnd(node, offset + 1);
            const box = range.getBoundingClientRect();
            return { x: box.x + box.width / 3, y: box.y + box.height / 2 };
          }
          offset -= node.length;
        }
      }
      return undefined;
    }, sought);
    assert.ok(point, `No line on screen has "${sought.text}".`);
    return point;
  }
}
