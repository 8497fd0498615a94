import { program, run } from "../support/programs";
import { GOLFERS } from "./models";
import type { Options } from "./options";
import { Session } from "./session";
import { figure, printTable } from "./table";
import { Typist } from "./typist";

/** The live heap over a long sitting. */
export async function measureHeap({ edits, every, paceMs }: Options): Promise<void> {
  console.log(`The live heap while typing into ${GOLFERS.title}.\n`);
  await Session.with(async (session) => {
    const typist = await Typist.open(session, GOLFERS, paceMs);
    const original = typist.document.text;

    // A half-typed text holds less than a valid one, so each look is at the same text.
    const look = async () => {
      const { document } = typist;
      const typed = document.text;
      await document.edit({ offset: 0, removed: typed.length, text: original });
      await document.searched();
      const bytes = await liveBytes(session.pid);
      await document.edit({ offset: 0, removed: original.length, text: typed });
      return figure(bytes / 2 ** 20, 1);
    };

    await printTable(["edits", "live heap (MiB)"], async (print) => {
      print("0", await look());
      for (let done = 0; done < edits;) {
        done += (await typist.type(Math.min(every, edits - done))).length;
        print(figure(done), await look());
      }
    });
  });
}

/** The histogram follows a full collection, and reads the same under every collector. */
async function liveBytes(pid: string): Promise<number> {
  const histogram = await run(program("jcmd"), [pid, "GC.class_histogram"]);
  const total = /^Total\s+\d+\s+(\d+)/m.exec(histogram)?.[1];
  if (total === undefined) throw new Error(`jcmd gave no total:\n${histogram}`);
  return Number(total);
}
