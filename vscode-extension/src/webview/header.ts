import { byline, headline } from "../solution/headline";
import type { FromPanel, State } from "../solution/messages";
import { button, element, enable, withAttributes } from "./dom";
import { send } from "./host";

const NOTICE_MILLIS = 2500;

function action(className: string, text: string, message: FromPanel): HTMLButtonElement {
  const made = button(className, text, () => {
    send(message);
  });
  enable(made, false);
  return made;
}

/** The status line and the buttons. They are made once, so that the focus stays where it is. */
export class Header {
  private readonly title = element("h1");
  private readonly detail = element("span", "detail");
  private readonly status = withAttributes(element("div", "status", this.title, " ", this.detail), {
    role: "status",
    "data-testid": "status",
  });
  private readonly engine = withAttributes(element("span", "engine"), { "data-testid": "engine" });
  private readonly notice = withAttributes(element("span", "notice"), { role: "status" });
  private readonly previous = withAttributes(action("", "Previous", { type: "previous" }), {
    "aria-label": "Previous solution",
  });
  private readonly next = action("primary", "Next solution", { type: "next" });
  private readonly repair = action("primary", "Find the least repair", { type: "repair" });
  private readonly stop = action("", "Stop", { type: "stop" });
  private readonly copies = (["JSON", "CSV"] as const).map((format) =>
    action("quiet", `Copy as ${format}`, { type: "copy", format }),
  );
  private noticeTimer: number | undefined;

  readonly root = element(
    "header",
    "",
    element("div", "headline", this.status, this.notice, this.engine),
    element(
      "div",
      "actions",
      element("div", "", this.previous, this.next, this.repair, this.stop),
      element("div", "", ...this.copies),
    ),
  );

  constructor() {
    this.repair.hidden = true;
  }

  update(state: State): void {
    const { tone, title, detail } = headline(state);
    this.root.dataset.tone = tone;
    // A screen reader repeats a live region whenever it is written to.
    const isChanging = state.stage === "running" && state.standings.length > 0;
    this.status.setAttribute("aria-busy", String(isChanging));
    if (this.title.textContent !== title) this.title.textContent = title;
    if (this.detail.textContent !== detail) this.detail.textContent = detail;
    this.engine.textContent = byline(state);
    const isRefuted = state.stage === "unsatisfiable";
    this.repair.hidden = !isRefuted;
    this.previous.hidden = this.next.hidden = isRefuted || state.question.kind !== "solve";
    enable(this.repair, isRefuted);
    enable(this.previous, state.current > 1);
    enable(this.next, state.current < state.count || state.stage === "paused");
    enable(this.stop, state.stage === "running");
    for (const copy of this.copies) enable(copy, state.count > 0);
  }

  announce(text: string): void {
    this.notice.textContent = text;
    clearTimeout(this.noticeTimer);
    this.noticeTimer = setTimeout(() => {
      this.notice.replaceChildren();
    }, NOTICE_MILLIS);
  }
}
