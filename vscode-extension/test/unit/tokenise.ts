import { readFileSync } from "node:fs";
import { loadWASM, OnigScanner, OnigString } from "vscode-oniguruma";
import { INITIAL, parseRawGrammar, Registry } from "vscode-textmate";
import manifest from "../../package.json";

export interface Token {
  readonly text: string;
  /** The innermost scope, without its `.setm` suffix. */
  readonly scope: string;
}

const registry = new Registry({
  onigLib: loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(
    () => ({
      createOnigScanner: (patterns) => new OnigScanner(patterns),
      createOnigString: (text) => new OnigString(text),
    }),
  ),
  loadGrammar: (scopeName) => {
    const path = manifest.contributes.grammars.find((g) => g.scopeName === scopeName)?.path;
    return Promise.resolve(path ? parseRawGrammar(readFileSync(path, "utf8"), path) : null);
  },
});

/** The tokens that have a scope of their own, as VS Code finds them. */
export async function tokenise(source: string): Promise<Token[]> {
  const grammar = await registry.loadGrammar("source.setm");
  if (grammar === null) throw new Error("The manifest has no grammar for setm.");
  let state = INITIAL;
  return source.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.flatMap(({ startIndex, endIndex, scopes }) => {
      const scope = scopes
        .slice(1)
        .at(-1)
        ?.replace(/\.setm$/, "");
      return scope === undefined ? [] : [{ text: line.slice(startIndex, endIndex), scope }];
    });
  });
}
