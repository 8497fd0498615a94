package org.setm.server.editor;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.setm.dsl.source.Source;
import org.setm.dsl.type.Inputs;
import org.setm.dsl.type.Scenario;
import org.setm.dsl.type.Scenarios;
import org.setm.server.fuzz.Mutations;

/** A model with an included file, data and a scenario, and random edits of them all. */
final class Workspace {
  /** Each place in the model has one of its statements, or none. */
  private static final List<List<String>> STATEMENTS =
      List.of(
          List.of("data \"staff.csv\";"),
          List.of("data \"more.json\";"),
          List.of("include \"rules.setm\";"),
          List.of("enum Person;"),
          List.of("enum Shift = {Early, Late, Off};", "enum Shift = {Late, Early, Night, Off};"),
          List.of(
              "param cost[Person]: int;",
              "param cost[Person]: int default 1;",
              "param cost[Person]: int default 4;",
              "param cost[Person]: 0..4;"),
          List.of("param likes[Person]: set of Shift;"),
          List.of("param most: int;", "param most = 2;", "param most = n - 1;"),
          List.of("param extra[1..2]: int default 0;"),
          List.of("param n = 3;", "param n = 4;", "param n = 1 + 2;"),
          List.of("param Days = 1..n;", "param Days = {d for d in 1..n where d != 2};"),
          List.of("Shift rota[Person, Days];"),
          List.of("set Team of Person;", "set Team of Person size 2;"),
          List.of("int x in 0..9;", "int x in 1..n;", "/* the first */ int x in 0..9;"),
          List.of("int y in 0..9;", "int y in 2..most + 4;"),
          List.of("set Row[1..7, 1..4] of 1..8 size 2;"),
          List.of(
              "def works(p) = count(rota[p, d] != Off for d in Days);",
              "def works(p) = count(rota[p, d] = Early for d in Days);"),
          List.of("def busy(p) = count(rota[p, d] != Off for d in Days);"),
          List.of("def twice(k) = 2 * k;", "def twice(k) = k + k + extra[1];"),
          List.of(
              "constraint load: forall p in Person: works(p) <= most;",
              "constraint load: forall p in Person: busy(p) <= most;",
              "constraint forall q in Person where cost[q] > 9: works(q) = 0;"),
          List.of(
              "constraint forall p in Person, d in Days: rota[p, d] in likes[p] union {Off};",
              "constraint forall d in Days: count(rota[p, d] = Early for p in Person) >= 1;",
              "constraint forall d in Days: count(rota[p, d] != Off for p in Person) = 3;"),
          List.of(
              "constraint apart: forall v, w in 1..7, g, h in 1..4 where v < w: |Row[v, g] inter Row[w, h]| <= 1;",
              "constraint Row[1, 1] = {1, 2};"),
          List.of(
              "constraint x < y;",
              "constraint twice(x) <= y;",
              "constraint x + y = 10 div (n - 3);",
              "constraint x <= 9;",
              "constraint true;"),
          List.of(
              "minimize sum(cost[p] for p in Team) + x;",
              "maximize works(Ann) + y;",
              "minimize y;",
              "prefer busyDays for p in Person: works(p) >= 1;"),
          List.of("prefer x = 3;", "maximize x;"),
          List.of(
              "constraint Ann in Team;",
              "constraint forall p in Team: cost[p] <= twice(2);",
              "constraint Team = {Ann, Bo};",
              "constraint Row[1, 1] = {1, 2} and {1, 2} subset Row[2, 3];",
              "constraint 1 in Row[2, 1] and Row[1, 2] = {1, 3};"),
          List.of(
              "constraint last: y <= most + 3;",
              "constraint last: y < x;",
              "constraint last: let z = twice(y): z != 8;",
              "constraint last: works(Bo) >= 2;"),
          List.of("show total: sum(works(p) for p in Person);", "show both: x + y;"),
          List.of("assert x < 9;", "assert forall p in Person: works(p) <= 3;"));

  /** So many of the first statements declare something, and are seldom left out. */
  private static final int DECLARATIONS = 19;

  private static final Map<String, List<String>> FILES =
      new TreeMap<>(
          Map.of(
              "staff.csv",
              List.of(
                  "Person,cost,likes\nAnn,2,Early;Late\nBo,3,Late\nCy,1,Early\n",
                  "Person,cost,likes\nAnn,2,Early;Late\nBo,5,Late\nCy,1,Early\n",
                  "Person,cost,likes\nAnn,  2,Early;Late\n\nBo,3,Late\nCy,1,Early\n",
                  "Person,cost,likes\nBo,3,Late\nAnn,,Early\nCy,1,Early\n",
                  "Person,cost,likes,age\nAnn,2,Early,30\nBo,3,Late,40\nCy,1,Early,50\nDi,4,Late,60\n",
                  "Person,cost,likes\nAnn,2,Erly\nBo,3,Late\n"),
              "more.json",
              List.of(
                  "{\"most\": 2, \"extra\": [1, 0]}",
                  "{\"most\": 3, \"extra\": []}",
                  "{\"most\": 3}",
                  "{ \"most\": 1, \"other\": 1}"),
              "rules.setm",
              List.of(
                  "",
                  "constraint included: x != 4;",
                  "\n\nconstraint included: x != 4;",
                  "bool spare;\nconstraint spare -> x > 1;",
                  "constraint x != ;")));

  private static final List<Map<String, String>> SCENARIOS =
      List.of(Map.of(), Map.of("n", "2"), Map.of("most", "1"), Map.of("Person", "{Ann, Bo, Cy}"));

  private final Path folder;
  private final Random random;
  private final List<String> lines = new ArrayList<>();
  private final Map<Path, String> unsaved = new HashMap<>();
  private Map<String, String> values = Map.of();
  private boolean reversed;

  /** The place of the statement that is half typed, or -1. */
  private int broken = -1;

  Workspace(Path folder, Random random) throws IOException {
    this.folder = folder;
    this.random = random;
    STATEMENTS.forEach(choices -> lines.add(choices.get(0)));
    for (Map.Entry<String, List<String>> file : FILES.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue().get(0));
    }
  }

  Source model() {
    List<String> shown = new ArrayList<>(lines);
    if (reversed) {
      Collections.reverse(shown);
    }
    Path file = folder.resolve("model.setm");
    return new Source(file.toString(), file, String.join("\n", shown));
  }

  Inputs inputs() {
    Scenario scenario = values.isEmpty() ? null : new Scenario("other", List.of(), values);
    return Inputs.ofEditor(Map.copyOf(unsaved), Scenarios.NONE.with(model(), scenario));
  }

  void edit() throws IOException {
    if (broken >= 0) {
      lines.set(broken, pick(STATEMENTS.get(broken)));
      broken = -1;
    }
    int any = random.nextInt(lines.size());
    int rule = DECLARATIONS + random.nextInt(lines.size() - DECLARATIONS);
    switch (random.nextInt(16)) {
      case 0, 1 -> lines.set(any, pick(STATEMENTS.get(any)));
      case 2, 3 -> lines.set(any, pick(List.of("  ", "// a note\n", "\n")) + lines.get(any));
      case 4 -> {
        broken = random.nextBoolean() ? any : rule;
        lines.set(
            broken, lines.get(broken).substring(0, random.nextInt(lines.get(broken).length() + 1)));
      }
      case 5, 6 -> editFile();
      case 7 -> values = random.nextBoolean() ? Map.of() : pick(SCENARIOS);
      case 8 -> lines.set(rule, "");
      case 9 ->
          lines.set(
              rule,
              pick(STATEMENTS.get(DECLARATIONS + random.nextInt(lines.size() - DECLARATIONS))));
      case 10 -> reversed = !reversed && random.nextBoolean();
      default -> lines.set(rule, pick(STATEMENTS.get(rule)));
    }
  }

  private void editFile() throws IOException {
    String name = pick(List.copyOf(FILES.keySet()));
    String text = pick(requireNonNull(FILES.get(name)));
    if (random.nextBoolean()) {
      unsaved.put(folder.resolve(name), text);
    } else {
      unsaved.remove(folder.resolve(name));
      Files.writeString(folder.resolve(name), text);
    }
  }

  private <T> T pick(List<T> choices) {
    return Mutations.pick(choices, random);
  }
}
