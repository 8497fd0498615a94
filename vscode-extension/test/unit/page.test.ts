import assert from "node:assert/strict";
import { test } from "node:test";
import { page } from "../../src/solution/page";

test("the page may load its own script and style, and nothing else", () => {
  const html = page({ script: "main.js", style: "main.css", origins: "'self'", nonce: "n0" });
  assert.deepEqual(/Content-Security-Policy" content="([^"]*)"/.exec(html)?.[1]?.split("; "), [
    "default-src 'none'",
    "script-src 'nonce-n0'",
    "style-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
  ]);
  assert.deepEqual(html.match(/<script.*?>/g), ['<script nonce="n0" src="main.js">']);
});
