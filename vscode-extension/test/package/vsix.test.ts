import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { isBuiltin } from "node:module";
import { tmpdir } from "node:os";
import { resolve } from "node:path";
import { test } from "node:test";
import { unzipSync } from "fflate";
import manifest from "../../package.json";

const archive = unzipSync(readFileSync("target/setm.vsix"));

const CP_SAT = "extension/server/cp-sat/";

function packed(path: string): Buffer {
  const bytes = archive[`extension/${path.replace(/^\.\//, "")}`];
  assert.ok(bytes, `${path} is not in the package`);
  return Buffer.from(bytes);
}

test("the package holds what the extension needs and nothing else", () => {
  const files = Object.keys(archive).filter((name) => !name.startsWith(CP_SAT));
  assert.deepEqual(files.sort(), [
    "[Content_Types].xml",
    "extension.vsixmanifest",
    "extension/LICENSE.txt",
    "extension/NOTICE.md",
    "extension/THIRD-PARTY-NOTICES.txt",
    "extension/dist/extension.js",
    "extension/dist/terminateProcess.sh",
    "extension/dist/webview/main.css",
    "extension/dist/webview/main.js",
    "extension/images/icon.png",
    "extension/images/icon.svg",
    "extension/language-configuration.json",
    "extension/package.json",
    "extension/readme.md",
    "extension/server/setm.jar",
    "extension/syntaxes/setm.tmLanguage.json",
    "extension/walkthrough/model.md",
    "extension/walkthrough/reasons.md",
    "extension/walkthrough/settings.md",
    "extension/walkthrough/solve.md",
  ]);
});

test("CP-SAT's folder lies whole beside the server, with every licence that the notice names", () => {
  const built = "../server/target/cp-sat";
  const files = readdirSync(built, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(`${built}/${name}`).isFile())
    .map((name) => name.replaceAll("\\", "/"));
  assert.deepEqual(
    Object.keys(archive)
      .filter((name) => name.startsWith(CP_SAT))
      .sort(),
    files.map((name) => CP_SAT + name).sort(),
  );
  assert.ok(files.includes("setm-cpsat.jar"));
  const named = packed("NOTICE.md")
    .toString()
    .match(/(?<=`)[\w.-]+\.txt(?=` \|$)/gm);
  assert.deepEqual(
    new Set(files.filter((name) => name.startsWith("licenses/"))),
    new Set(named?.map((name) => `licenses/${name}`)),
  );
});

test("every file that the manifest names is there", () => {
  const { languages, grammars, walkthroughs } = manifest.contributes;
  const paths = [
    manifest.main,
    manifest.icon,
    ...languages.flatMap((l) => [l.configuration, l.icon.light, l.icon.dark]),
    ...walkthroughs.flatMap((w) => w.steps.map((step) => step.media.markdown)),
    ...grammars.map((g) => g.path),
  ];
  for (const path of paths) assert.ok(packed(path).length > 0);
});

test("the server, the licence and the notice are the project's own", () => {
  assert.ok(packed("server/setm.jar").equals(readFileSync("../server/target/setm.jar")));
  assert.ok(packed("LICENSE.txt").equals(readFileSync("../LICENSE")));
  assert.ok(packed("NOTICE.md").equals(readFileSync("../NOTICE.md")));
});

test("the bundle needs only VS Code and Node", () => {
  const required =
    packed(manifest.main)
      .toString()
      .match(/(?<=\brequire\(")[^"]+/g) ?? [];
  assert.deepEqual(new Set(required.filter((name) => !isBuiltin(name))), new Set(["vscode"]));
});

test("bundled packages have their licences, and build tools are not listed", () => {
  const notices = packed("THIRD-PARTY-NOTICES.txt").toString();
  assert.deepEqual(notices.match(/(?<=^===== )\S+(?= =====$)/gm)?.sort(), [
    "balanced-match",
    "brace-expansion",
    "minimatch",
    "semver",
    "vscode-jsonrpc",
    "vscode-languageclient",
    "vscode-languageserver-protocol",
    "vscode-languageserver-types",
  ]);
  assert.ok(
    notices.includes(readFileSync("node_modules/vscode-languageclient/License.txt", "utf8")),
  );
});

test("packaging fails without the server, and leaves no stale package", (t) => {
  const root = mkdtempSync(`${tmpdir()}/setm-package-`);
  t.after(() => {
    rmSync(root, { recursive: true });
  });
  const cwd = `${root}/vscode-extension`;
  mkdirSync(`${cwd}/target`, { recursive: true });
  writeFileSync(`${cwd}/target/setm.vsix`, "stale");
  const { status, stderr } = spawnSync(process.execPath, [resolve("scripts/package.mjs")], {
    cwd,
    encoding: "utf8",
  });
  assert.equal(status, 1);
  assert.match(stderr, /setm\.jar is missing/);
  assert.equal(existsSync(`${cwd}/target/setm.vsix`), false);
});
