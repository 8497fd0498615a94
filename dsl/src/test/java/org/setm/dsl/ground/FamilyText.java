package org.setm.dsl.ground;

import java.util.Random;

/** Random models that limit what a small array of sets shares, in many spellings. */
final class FamilyText {
  private final Random random;
  private final StringBuilder text = new StringBuilder();
  private final int elements;

  private FamilyText(long seed, boolean tiny) {
    random = new Random(seed * 7919);
    elements = tiny ? 3 : 3 + random.nextInt(4);
    text.append("enum W = {a, b, c")
        .append(tiny || random.nextBoolean() ? "" : ", d")
        .append("};\n");
    text.append("param P = 1..").append(1 + random.nextInt(2)).append(";\n");
    text.append("set S[W, P] of 1..").append(elements);
    text.append(tiny ? pick(" size 1", " size 2") : pick("", " size 1..2", " size 2", " size 2..3"))
        .append(";\n");
    text.append("def common(x, y) = x inter y;\ndef at(p, w) = S[w, p];\n");
    text.append("def few(x, y, k) = |x inter y| <= k;\n");
    text.append("constraint family: ")
        .append(random.nextInt(3) > 0 ? pairs() : triples())
        .append(";\n");
    for (int i = random.nextInt(tiny ? 3 : 7); i > 0; i--) {
      text.append("constraint ").append(side()).append(";\n");
    }
  }

  /** A tiny one has few enough solutions to list. */
  static String of(long seed, boolean tiny) {
    return new FamilyText(seed, tiny).text.toString();
  }

  private String pairs() {
    String body = limit(pick("S[v, p]", "at(p, v)"), "S[w, q]");
    return switch (random.nextInt(10)) {
      case 0 -> "forall p, q in P, w, v in W where v != w: " + body;
      case 1 -> "forall v in W, p in P: forall w in W where w > v: forall q in P: " + body;
      case 2 -> "forall v, w in W, p, q in P: v < w -> " + body;
      case 3 -> "forall v, w in W, p, q in P where v != w or p != q: " + body;
      case 4 -> "forall v, w in W, p in P where v < w: let q = p: " + body;
      case 5 -> "not (exists v, w in W, p, q in P where v < w: not (" + body + "))";
      case 6 -> "forall v, w in W, p, q in P where v < w and (v != a or w != b or p != 1): " + body;
      case 7 -> "forall v, w in W, p, q in P where v <= w and p < q: " + body;
      default -> "forall v, w in W, p, q in P where v < w: " + body;
    };
  }

  private String limit(String first, String second) {
    int most = random.nextInt(3);
    String both = first + " inter " + second;
    return pick(
        "|" + both + "| <= " + most,
        "|" + both + "| < " + (most + 1),
        most + " >= |" + both + "|",
        "not (|" + both + "| > " + most + ")",
        "|" + both + "| in 0.." + most,
        "|" + both + "| = " + most,
        "|" + both + "| != " + most,
        "|" + both + "| <= p",
        both + " = {}",
        both + " != {}",
        "disjoint([" + first + ", " + second + "])",
        "|common(" + first + ", " + second + ")| <= " + most,
        "few(" + first + ", " + second + ", " + most + ")",
        "(let both = " + both + ": |both| <= " + most + ")");
  }

  private String triples() {
    String all = "S[u, p] inter S[v, q] inter S[w, p]";
    String body =
        pick(
            all + " = {}",
            "|" + all + "| = 0",
            "|" + all + "| <= 1",
            "inter([S[x, p] for x in {u, v, w}]) = {}");
    return pick(
            "forall p in P, u, v, w in W where u < v and v < w: let q = p: ",
            "forall u, v, w in W, p in P where u != v and v != w and u != w: let q = p: ",
            "forall u, v, w in W, p, q in P where u < v and v < w: ")
        + body;
  }

  private String side() {
    String set = "S[" + pick("a", "b", "c") + ", 1]";
    int element = 1 + random.nextInt(elements);
    return pick(
        element + " in " + set,
        element + " in " + set,
        "{1, 2} subset " + set,
        element + " not in " + set,
        "|" + set + "| >= " + (1 + random.nextInt(elements - 1)));
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
