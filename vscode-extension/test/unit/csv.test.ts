import assert from "node:assert/strict";
import { test } from "node:test";
import { toCsv } from "../../src/solution/csv";
import { entry, labelled, list, set } from "./entries";

function lines(...entries: Parameters<typeof toCsv>[0]): string[] {
  return toCsv(entries).split("\r\n").slice(0, -1);
}

test("values of any shapes make one table", () => {
  assert.deepEqual(
    lines(
      entry("n", "-3"),
      entry("on", labelled({ mon: list(true, null) })),
      entry("S", set(["1", "2"], ["10", "99"])),
    ),
    [
      'name,"index 1","index 2",value',
      "n,,,-3",
      "on,mon,1,true",
      "on,mon,2,",
      'S,,,"{1, 2, 10..99}"',
    ],
  );
});

for (const text of ["=1+1", "+x", "-x", "@x", "＝1", "1/3", "-1/3"]) {
  test(`${text} stays text as a name, a label and a value`, () => {
    const [, line] = lines(entry(text, labelled({ [text]: text })));
    assert.equal(line, `'${text},'${text},'${text}`);
  });
}

test("white space does not hide a formula", () => {
  assert.equal(lines(entry("x", " =1"))[1], `x,"' =1"`);
  assert.equal(lines(entry("x", "\t=1"))[1], `x,"'\t'=1"`);
  assert.equal(lines(entry("x", "\u0000\u200b=1"))[1], "x,'\u0000\u200b=1");
});

test("a separator or a quote inside a value does not start a new cell", () => {
  assert.equal(lines(entry("x", 'a",=1'))[1], 'x,"a"",=1"');
  assert.equal(lines(entry("x", "a;b"))[1], 'x,"a;b"');
});

for (const separator of [";", "\t", "\n", "\r"]) {
  test(`no formula appears where cells are parted at ${JSON.stringify(separator)}`, () => {
    for (const formula of ["=1+1", " @x", '"=1+1']) {
      const text = `a${separator}${formula}${separator}b`;
      const cells = toCsv([entry("x", text), entry("S", set(text))]).split(separator);
      assert.equal(cells.filter((cell) => cell.startsWith("'")).length, 2);
      for (const cell of cells) assert.doesNotMatch(cell, /^[\s"]*[=@]/);
    }
  });
}

test("a set whose first member looks like a formula starts with its brace", () => {
  assert.equal(lines(entry("S", set("=1+1", "@x")))[1], 'S,"{=1+1, @x}"');
});
