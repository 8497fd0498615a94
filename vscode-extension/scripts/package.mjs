// Gathers exactly what ships in target/extension, and packs that folder as target/setm.vsix.
// With --all-platforms, it packs one file for each platform in target/platforms instead.
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import manifest from "../package.json" with { type: "json" };
import { thirdPartyNotices } from "./notices.mjs";

/** VS Code's name for each platform, and the folder of its native libraries. */
const PLATFORMS = {
  "linux-x64": "ortools-linux-x86-64",
  "linux-arm64": "ortools-linux-aarch64",
  "darwin-x64": "ortools-darwin-x86-64",
  "darwin-arm64": "ortools-darwin-aarch64",
  "win32-x64": "ortools-win32-x86-64",
};

const forAllPlatforms = process.argv.includes("--all-platforms");
const stage = resolve("target/extension");
const output = resolve(forAllPlatforms ? "target/platforms" : "target/setm.vsix");
const copies = {
  "server/setm.jar": "../server/target/setm.jar",
  "server/cp-sat": "../server/target/cp-sat",
  LICENSE: "../LICENSE",
  "NOTICE.md": "../NOTICE.md",
  "README.md": "README.md",
  "language-configuration.json": "language-configuration.json",
  images: "images",
  syntaxes: "syntaxes",
  walkthrough: "walkthrough",
  // The language client runs this, from its own folder, to end a server that ignores `exit`.
  "dist/terminateProcess.sh": "node_modules/vscode-languageclient/lib/node/terminateProcess.sh",
};

rmSync(stage, { recursive: true, force: true });
rmSync(output, { recursive: true, force: true });

for (const [to, from] of Object.entries(copies)) {
  if (!existsSync(from)) {
    console.error(
      `Cannot package the extension: ${from} is missing. Run "mvn package" at the root.`,
    );
    process.exit(1);
  }
  cpSync(from, `${stage}/${to}`, { recursive: true });
}

const { metafile } = await build({
  entryPoints: ["src/extension.ts"],
  outfile: `${stage}/dist/extension.js`,
  bundle: true,
  external: ["vscode"],
  platform: "node",
  target: "node20",
  minify: true,
  keepNames: true,
  metafile: true,
});
await build({
  entryPoints: ["src/webview/main.ts", "src/webview/main.css"],
  outdir: `${stage}/dist/webview`,
  bundle: true,
  // The browser inside the oldest VS Code that the manifest allows.
  target: "chrome122",
  minify: true,
});
writeFileSync(`${stage}/THIRD-PARTY-NOTICES.txt`, thirdPartyNotices(Object.keys(metafile.inputs)));

const buildOnly = { scripts: undefined, dependencies: undefined, devDependencies: undefined };
writeFileSync(`${stage}/package.json`, JSON.stringify({ ...manifest, ...buildOnly }, null, 2));
// vsce warns unless it is told what to leave out.
writeFileSync(`${stage}/.vscodeignore`, ".vscodeignore\n");

const packing = { cwd: stage, dependencies: false, allowMissingRepository: true };
if (forAllPlatforms) {
  mkdirSync(output);
  for (const [target, natives] of Object.entries(PLATFORMS)) {
    for (const other of Object.values(PLATFORMS)) {
      rmSync(`${stage}/server/cp-sat/${other}`, { recursive: true, force: true });
    }
    cpSync(`../cpsat/target/cp-sat/${natives}`, `${stage}/server/cp-sat/${natives}`, {
      recursive: true,
    });
    const packagePath = `${output}/setm-${manifest.version}-${target}.vsix`;
    await createVSIX({ ...packing, target, packagePath });
  }
} else {
  await createVSIX({ ...packing, packagePath: output });
}
