import { byline, headline } from "../solution/headline";
import {
  type FromPanel,
  type PanelState,
  PLAN_FORMATS,
  type PlanFormat,
} from "../solution/messages";
import { button, element, enable, withAttributes } from "./dom";
import { choice, send } from "./host";
import { type MenuItem, openMenu } from "./menu";

const NOTICE_MILLIS = 2500;

function action(className: string, text: string, message: FromPanel): HTMLButtonElement {
  const made = button(className, text, () => {
    send(message);
  });
  enable(made, false);
  return made;
}

function saveItems(): MenuItem[] {
  return (Object.keys(PLAN_FORMATS) as PlanFormat[]).map((format) => ({
    text: `${PLAN_FORMATS[format]} (.${format})`,
    choose: () => {
      send({ type: "save", format });
    },
  }));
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
  private readonly next = action("", "Next solution", { type: "next" });
  private readonly repair = action("primary", "Find the least repair", { type: "repair" });
  private readonly stop = action("", "Stop", { type: "stop" });
  private readonly resume = action("primary", "Continue", { type: "continue" });
  private readonly near = withAttributes(element("input"), { type: "checkbox" });
  private readonly again = button("", "Solve again", () => {
    send({ type: "solveAgain", near: this.near.checked });
  });
  private readonly save: HTMLButtonElement = withAttributes(
    button("quiet", "Save as…", () => {
      openMenu(this.save, "Save the plan as", saveItems());
    }),
    { "aria-haspopup": "menu" },
  );
  private readonly copies = (["JSON", "CSV"] as const).map((format) =>
    action("quiet", `Copy as ${format}`, { type: "copy", format }),
  );
  private readonly staysNear = choice("near");
  private noticeTimer: number | undefined;

  readonly root = element(
    "header",
    "",
    element("div", "headline", this.status, this.notice, this.engine),
    element(
      "div",
      "actions",
      element(
        "div",
        "",
        this.again,
        element("label", "near", this.near, "near this plan"),
        this.resume,
        this.repair,
        this.stop,
        this.previous,
        this.next,
      ),
      element("div", "", this.save, ...this.copies),
    ),
  );

  constructor() {
    this.repair.hidden = this.resume.hidden = true;
    this.near.addEventListener("change", () => {
      this.staysNear.set(Number(this.near.checked));
    });
  }

  update(state: PanelState): void {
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
    for (const copy of this.copies) enable(copy, state.shown !== undefined);
    enable(this.save, state.shown !== undefined && !state.answer?.bends.length);
    // Continue gives way to Stop, so that the keyboard's focus is not lost with it.
    if (!state.canContinue && document.activeElement === this.resume) this.stop.focus();
    this.resume.hidden = !state.canContinue;
    enable(this.resume, state.canContinue);
    this.again.classList.toggle("primary", state.edited || state.pinsChanged);
    this.near.disabled = state.shown === undefined;
    this.near.checked = Boolean(this.staysNear.get());
  }

  announce(text: string): void {
    this.notice.textContent = text;
    clearTimeout(this.noticeTimer);
    this.noticeTimer = setTimeout(() => {
      this.notice.replaceChildren();
    }, NOTICE_MILLIS);
  }
}
