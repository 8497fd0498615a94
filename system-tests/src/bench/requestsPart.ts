import { Document } from "./document";
import { grounding, type Load, NO_LOAD, solving } from "./loads";
import { GOLFERS, textOf } from "./models";
import type { Options } from "./options";
import { Session } from "./session";
import { figure, printTable } from "./table";
import { percentile, type Timed, timed } from "./timing";
import { Typist } from "./typist";

const HEADINGS = ["the server is", "request", "median (ms)", "p95 (ms)", "not empty"];

/** Places in golfers.setm, each inside a name, by the text before them. */
const PLACES = ["|Gr", "partition(Gr", "Group[w], Go", "forall w in 1..we", "inter Gr"];

/** Hover and completion while the server is busy. */
export async function measureRequests({ requests, warmUp, paceMs }: Options): Promise<void> {
  const sample = async (document: Document, load: Load) => {
    const hover: Timed<boolean>[] = [];
    const completion: Timed<boolean>[] = [];
    for (let i = 0; i < requests; i++) {
      const place = PLACES[i % PLACES.length] ?? "";
      await load.sustain();
      hover.push(await timed(() => document.hover(place), paceMs));
      await load.sustain();
      completion.push(await timed(() => document.complete(place), paceMs));
    }
    await load.stop();
    return { hover, completion };
  };

  console.log(`Hover and completion in ${GOLFERS.title}: ${requests} of each.\n`);
  await Session.with(async (session) => {
    const typist = await Typist.open(session, GOLFERS, paceMs);
    await typist.type(warmUp);
    const text = textOf(GOLFERS);
    const golfers = typist.document;
    await golfers.edit({ offset: 0, removed: golfers.text.length, text });
    const other = await Document.open(session, "other", text);
    await golfers.searched();
    await other.searched();

    const situations = {
      idle: () => Promise.resolve(NO_LOAD),
      "solving this model": () => solving(golfers),
      "grounding this model": () => grounding(golfers),
      "grounding another": () => grounding(other),
    };
    await printTable(HEADINGS, async (print) => {
      for (const [situation, start] of Object.entries(situations)) {
        for (const [request, samples] of Object.entries(await sample(golfers, await start()))) {
          print(
            situation,
            request,
            figure(percentile(samples, 50), 1),
            figure(percentile(samples, 95), 1),
            figure(samples.filter(({ result }) => result).length),
          );
        }
      }
    });
  });
}
