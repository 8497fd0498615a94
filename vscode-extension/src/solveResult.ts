export type SolveResult =
  | { readonly kind: "answer"; readonly text: string }
  | { readonly kind: "errors"; readonly text: string; readonly summary: string };

/** Reads the reply to `setm.solve`: the `solve` object, or the `check` object, with its `text`. */
export function readSolveResult(reply: unknown): SolveResult {
  if (isRecord(reply) && typeof reply.text === "string") {
    if (typeof reply.status === "string") return { kind: "answer", text: reply.text };
    if (Array.isArray(reply.diagnostics)) {
      return { kind: "errors", text: asComment(reply.text), summary: summarise(reply.diagnostics) };
    }
  }
  throw new Error("The server's reply is neither an answer nor a list of errors.");
}

function summarise(diagnostics: unknown[]): string {
  const [first, ...others] = diagnostics.filter(isRecord).filter((d) => d.severity === "error");
  if (typeof first?.message !== "string") return "The model has errors.";
  const more = others.length === 0 ? "" : ` (and ${others.length} more)`;
  return `${placeOf(first)}${first.message}${more}`;
}

// The file is named because the error may lie in the model's data.
function placeOf({ file, line }: Record<string, unknown>): string {
  if (typeof file !== "string" || typeof line !== "number") return "";
  return `${file.replace(/^.*[/\\]/, "")}:${line}: `;
}

function asComment(text: string): string {
  const lines = text.trimEnd().split(/\r?\n/);
  return lines.map((line) => `// ${line}\n`).join("");
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}
