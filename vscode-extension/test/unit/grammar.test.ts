import assert from "node:assert/strict";
import { test } from "node:test";
import { tokenise } from "./tokenise";

const KEYWORD = /^(keyword|storage|constant\.language)/;

const CONTEXTUAL = "size|of|containing|data|show|list|default|prefer|weight|priority";

async function texts(source: string, scope: RegExp): Promise<string[]> {
  return (await tokenise(source))
    .filter((token) => scope.test(token.scope))
    .map((token) => token.text);
}

/** Checks that of the contextual words, exactly those marked with `^` are keywords. */
async function assertKeywords(marked: string): Promise<void> {
  const words = (await tokenise(marked.replaceAll("^", "")))
    .filter(({ text }) => new RegExp(`^(${CONTEXTUAL})$`).test(text))
    .map(({ text, scope }) => (KEYWORD.test(scope) ? `^${text}` : text));
  assert.deepEqual(words, marked.match(new RegExp(`\\^?\\b(${CONTEXTUAL})\\b`, "g")), marked);
}

test("every reserved word is a keyword, but not inside a longer name", async () => {
  const reserved =
    "and assert bool constraint def diff div else enum exists false for forall if in include int " +
    "inter let maximize minimize mod not or param real set subset superset symdiff then true " +
    "union where xor";
  for (const word of reserved.split(" ")) {
    assert.deepEqual(await texts(word, KEYWORD), [word]);
    const names = [`${word}é`, `é${word}`, `${word}_1`, `${word}2`, `'${word}'`];
    assert.deepEqual(await texts(names.join(" "), /^variable/), names);
  }
});

test("every symbol is one keyword token, with no spaces around it", async () => {
  for (const symbol of "∀ ∃ ↔ → ∨ ∧ ¬ ≠ ≤ ≥ ∈ ∉ ⊆ ⊈ ⊇ ∪ ∩ ∅ \\ <-> -> = != < <= > >= .. + - * / |".split(
    " ",
  )) {
    assert.deepEqual(await texts(`a${symbol}b`, KEYWORD), [symbol]);
  }
});

test("x<-1 compares with minus one", async () => {
  assert.deepEqual(await texts("x<-1", /./), ["x", "<", "-", "1"]);
});

test("a range is two numbers and a decimal is one", async () => {
  assert.deepEqual(await texts("1..2 2.5 0..2.5 x1", /numeric/), ["1", "2", "2.5", "0", "2.5"]);
});

test("names take any letter, or any text in quotes", async () => {
  const names = ["Île", "größe", "集合", "𝒜", "'New York'", "'a // b'", "‘if so’"];
  assert.deepEqual(await texts(`{${names.join(", ")}}`, /^variable/), names);
});

test("comments hide code, and strings hide comments", async () => {
  assert.deepEqual(await texts("a // it's b\n/* c\nd */ e", /^variable/), ["a", "e"]);
  assert.deepEqual(await texts('data "a//b\\"; “/* d”; c', /^(variable|comment)/), ["c"]);
});

test("an open quote ends with its line", async () => {
  assert.deepEqual(await texts("data \"a\nparam 'b\nint c;", /^storage/), ["param", "int"]);
});

test("built-in functions are marked only where they are called", async () => {
  const builtIn =
    "abs alldifferent canonical card circuit count cover cumulative disjoint increasing inter " +
    "inverse length lex_less max min next nvalue ord partition permutation placed prev product " +
    "subsets sum table union";
  for (const name of builtIn.split(" ")) {
    assert.deepEqual(await texts(`${name}(L) = a ${name} b`, /^support/), [name]);
  }
  assert.deepEqual(await texts("A union (B inter (C))", /^support/), []);
});

test("definitions and their calls are functions", async () => {
  assert.deepEqual(await texts("def card(S) = meets(S, T);", /^entity.name.function$/), [
    "card",
    "meets",
  ]);
});

test("labels are told from the start of an expression", async () => {
  const source = `constraint once: a; assert 'no gap' : b; show größe: c;
    constraint forall i in S: d; constraint e;`;
  assert.deepEqual(await texts(source, /label/), ["once", "'no gap'", "größe"]);
});

test("contextual words are keywords in their places", async () => {
  await assertKeywords("set S ^of 1..9 ^containing {1} ^size 2..4;");
  await assertKeywords("set G[w in W, 1..n]\n  ^of P /* all */ ^size |T|;");
  await assertKeywords("set 'a b' ^of 'c d' ^containing ∅ ^size (n + 1);");
  await assertKeywords("param p: ^list ^of ^list ^of set ^of Job;");
  await assertKeywords('^data "small.json"; ^show total: 1;');
});

test("contextual words are names elsewhere", async () => {
  await assertKeywords("param size = 3; int of in 1..size; bool data; bool show; param list = [];");
  await assertKeywords("constraint show -> containing[of] in list and data;");
  await assertKeywords("set size ^of 1..size ^size size;");
  await assertKeywords("set of ^of of ^containing containing ^size size - 1;");
  await assertKeywords("set list ^of A union size ^containing {size, of} ^size |size|;");
  await assertKeywords("^show show: show;");
});

test("a set declaration without its semicolon ends at the next statement", async () => {
  await assertKeywords("set S ^of 1..9\nparam size = 3;");
});

test("default is a keyword only between a parameter's type and a value", async () => {
  await assertKeywords("param c[A, B]: int ^default 0; param d[A] ^default -1;");
  await assertKeywords("param default = 1; int default in 1..3; constraint x in default;");
});

test("prefer, weight and priority are keywords only in the heading of a goal", async () => {
  await assertKeywords("^prefer p for w in L ^weight w.weight ^priority 2: weight > priority;");
  await assertKeywords("^prefer p ^weight weight[1] * weight ^priority priority: prefer;");
  await assertKeywords("minimize cost ^priority 2: weight; maximize weight + priority;");
  await assertKeywords("prefer weight; prefer x in {priority}; int prefer in 1..weight;");
  assert.deepEqual(await texts("prefer a: x; minimize b: y; maximize c;", /label/), ["a", "b"]);
});

test("a shown array has a label, and a field is a name", async () => {
  assert.deepEqual(await texts("show load[p in P]: w.who;", /label/), ["load"]);
  assert.deepEqual(await texts("t[1].who", /^variable/), ["t", "who"]);
});
