import assert from "node:assert/strict";
import { test } from "node:test";
import { type DataDocument, DataSync } from "../../src/dataSync";

const MODEL = 'data "input/cars.json";';

function json(name: string, version: number): DataDocument {
  return { uri: name, name, version, getText: () => `[${version}]` };
}

test("the server has a data file's text for as long as an open model names it", () => {
  const sent: unknown[] = [];
  const sync = new DataSync((method, params) => sent.push([method, params]));
  const uri = "cars.json";

  sync.update([MODEL], [json(uri, 1), json("s.json", 1)]);
  sync.update([MODEL], [json(uri, 1)]);
  sync.update([MODEL], [json(uri, 2)]);
  sync.update([], [json(uri, 2)]);

  assert.deepEqual(sent, [
    [
      "textDocument/didOpen",
      { textDocument: { uri, languageId: "json", version: 1, text: "[1]" } },
    ],
    [
      "textDocument/didChange",
      { textDocument: { uri, version: 2 }, contentChanges: [{ text: "[2]" }] },
    ],
    ["textDocument/didClose", { textDocument: { uri } }],
  ]);
});

test("a scenario's file is sent though no model names it", () => {
  const sent: string[] = [];
  const sync = new DataSync((method) => sent.push(method));

  sync.update([MODEL], [json("s.json", 1)], ["s.json"]);
  sync.update([MODEL], [json("s.json", 1)], []);
  assert.deepEqual(sent, ["textDocument/didOpen", "textDocument/didClose"]);
});

test("a model that includes another may read any data file", () => {
  const sent: string[] = [];
  const sync = new DataSync((method) => sent.push(method));

  sync.update(['// include "rules.setm";'], [json("s.json", 1)]);
  assert.deepEqual(sent, []);
  sync.update(['bool b;\ninclude "rules.setm";'], [json("s.json", 1)]);
  assert.deepEqual(sent, ["textDocument/didOpen"]);
});
