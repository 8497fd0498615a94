import { Document } from "./document";
import { type Edit, keystrokes } from "./keystrokes";
import { type Model, textOf } from "./models";
import type { Session } from "./session";
import { type Timed, timed } from "./timing";

/** Replays a model's keystrokes into its document. */
export class Typist {
  private constructor(
    readonly document: Document,
    private readonly keys: Iterator<Edit, never>,
    private readonly paceMs: number,
  ) {}

  static async open(session: Session, model: Model, paceMs: number): Promise<Typist> {
    const document = await Document.open(session, model.name, textOf(model));
    return new Typist(document, keystrokes(model), paceMs);
  }

  /** Types the next keys. Gives each one's time to reduced diagnostics, and the state after them. */
  async type(count: number): Promise<Timed<string>[]> {
    const press = async () => {
      await this.document.edit(this.keys.next().value);
      return this.document.reduced();
    };
    const samples = [];
    while (samples.length < count) samples.push(await timed(press, this.paceMs));
    return samples;
  }
}
