import { readdirSync, readFileSync } from "node:fs";

/**
 * The licence texts of the npm packages that the bundled files come from.
 *
 * @param {string[]} bundledFiles paths with forward slashes, as esbuild reports them
 */
export function thirdPartyNotices(bundledFiles) {
  const folders = bundledFiles.flatMap(
    (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [],
  );
  const notices = [...new Set(folders)].sort().map(noticeOf);
  return ["The extension's code includes these npm packages.\n", ...notices].join("\n");
}

/** @param {string} folder */
function noticeOf(folder) {
  const name = folder.replace(/^.*node_modules\//, "");
  const files = readdirSync(folder).filter((file) =>
    /^(licen[cs]e|(thirdparty)?notice)/i.test(file),
  );
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file.`);
  const texts = files.sort().map((file) => readFileSync(`${folder}/${file}`, "utf8"));
  return [`===== ${name} =====\n`, ...texts].join("\n");
}
