/** Whether a document can be a model's data. */
export function isData({ scheme, path }: { scheme: string; path: string }): boolean {
  return scheme === "file" && /\.(json|csv|tsv|dzn)$/i.test(path);
}

/** Whether a file is a workbook, which is data that the server reads only from the disk. */
export function isWorkbook({ scheme, path }: { scheme: string; path: string }): boolean {
  return scheme === "file" && /\.xls[xm]$/i.test(path);
}

/** Whether a file is a model, which another may include. */
export function isModelFile({ scheme, path }: { scheme: string; path: string }): boolean {
  return scheme === "file" && /\.setm$/i.test(path);
}

/** A model that includes others may read any file, as their texts need not be open. */
export function mayRead(model: string, name: string): boolean {
  return namesFile(model, name) || /(^|;)[ \t]*include\s*"/m.test(model);
}

/** Whether a model's text has this file name at the end of a path in quotes. */
function namesFile(model: string, name: string): boolean {
  return ['"', "/", "\\"].some((before) => model.includes(`${before}${name}"`));
}
