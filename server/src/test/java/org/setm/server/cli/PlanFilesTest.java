package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ObjectArrays;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.setm.dsl.io.xlsx.Workbooks;
import org.setm.dsl.io.xlsx.Worksheet;
import org.setm.dsl.source.Sheet;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/** {@code solve --output}, and the way back through {@code verify} and {@code data}. */
class PlanFilesTest {
  private static final String ROTA =
      """
      enum Nurse = {Ann, Bo, Cy};
      enum Shift = {Early, Late, Off};
      param Days = 1..3;
      Shift rota[Nurse, Days];
      constraint covered: forall d in Days: count(rota[n, d] = Early for n in Nurse) = 1;
      constraint rest: forall n in Nurse, d in 1..2: rota[n, d] = Late -> rota[n, d + 1] != Early;
      prefer free for n in Nurse weight 2: rota[n, 3] = Off;
      """;

  private static final String GOOD =
      "rota,1,2,3\nAnn,Early,Off,Off\nBo,Late,Late,Off\nCy,Off,Early,Early\n";

  private static final String SEATING =
      """
      enum Guest = {Ann, Bo, Cy, Di};
      set Table[1..3] of Guest size 0..3;
      constraint seated: partition(Table, Guest);
      constraint apart: forall t in 1..3: not ({Ann, Bo} subset Table[t]);
      """;

  /** One solution, with every shape of variable and labels that spreadsheets misread. */
  private static final String SHAPES =
      """
      enum Odd = {'=1+1', '007', '7', '1-2', 'TRUE', '<b>', '@x', '-', '---', '# 1', 'a, b', 'a "b"', 'Total', 'Zoë', '_x0041_'};
      enum Split = {'a; b', '{c}', d};
      enum Pet = {cat, dog};
      int big in {9007199254740993};
      bool no;
      real third; real share[1..3];
      Odd same[Odd]; Odd lone;
      int pet[Pet] in {-5};
      int ragged[i in 1..3, 2..i] in {4};
      bool cube[i in 0..1, Pet, i..1];
      int none[1..0] in 0..1;
      set All of Odd; set Empty of Odd; set Wide of 1..5000;
      set Own[Odd] of Odd;
      set Pairs[1..2, Pet] of Odd;
      set Runs[1..2, 1..2] of -3..20;
      set Parts[1..2, 1..2] of Split;
      int 'a name/that:is*far too long for a sheet, 1'[1..2] in {1};
      int 'a name/that:is*far too long for a sheet, 2'[1..2] in {2};
      int goals[Pet, Pet] in {3};
      constraint not no and third = -1/3 and share[1] = 1.234 and share[2] = 1/7 and share[3] = -2 and lone = '-';
      constraint forall o in Odd: same[o] = o and Own[o] = {o};
      constraint forall i in 0..1, p in Pet, j in i..1: cube[i, p, j] = (j = 1);
      constraint All = Odd and Empty = {} and Wide = 1..5000;
      constraint forall p in Pet: Pairs[1, p] = Odd and Pairs[2, p] = {};
      constraint forall i in 1..2: Runs[i, 1] = -3..20 and Runs[i, 2] = {i} and Parts[i, 1] = Split and Parts[i, 2] = {};
      minimize big;
      show listed: [(same: o, pet: pet[cat]) for o in Odd where o in All];
      show twice[p in Pet]: 2 * pet[p];
      show sum2: pet[cat] + pet[dog];
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"plan.xlsx", "plan.json"})
  void everyShapeComesBack(String name) throws IOException {
    assertThat(solve(SHAPES, name).status()).isZero();
    Run run = Run.on(folder, "verify", SHAPES, path(name), "--json");
    assertThat(run.err()).isEmpty();
    assertThat(run.json().get("valid").getAsBoolean()).isTrue();
    assertThat(run.json().has("free")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "big,1",
    "no,1",
    "third,1",
    "share,3",
    "same,15",
    "lone,1",
    "pet,2",
    "ragged,3",
    "cube,6",
    "All,1",
    "Empty,1",
    "Wide,1",
    "Own,15",
    "Pairs,4",
    "Runs,4",
    "Parts,4",
    "goals,4"
  })
  void everyShapeComesBackFromCsv(String variable, int entries) throws IOException {
    assertThat(solve(SHAPES, "plan.csv", "--only", variable).status()).isZero();
    Run run = Run.on(folder, "verify", SHAPES, path("plan.csv"), "--json");
    assertThat(run.err()).isEmpty();
    assertThat(run.json().get("valid").getAsBoolean()).isTrue();
    assertThat(run.json().get("free").getAsInt()).isEqualTo(71 - entries);
  }

  @Test
  void labelsAreNestedWhereAnIndexIsRagged() throws IOException {
    JsonObject labels = Run.on(folder, "solve", SHAPES, "--json").json().getAsJsonObject("labels");
    assertThat(labels.get("ragged")).hasToString("[[1,2,3],[[],[2],[2,3]]]");
    assertThat(labels.get("cube"))
        .hasToString("[[0,1],[\"cat\",\"dog\"],[[[0,1],[0,1]],[[1],[1]]]]");
    assertThat(labels.get("twice")).hasToString("[[\"cat\",\"dog\"]]");
    assertThat(labels.keySet()).doesNotContain("big", "listed");
  }

  @Test
  void textStaysText() throws IOException {
    solve(SHAPES, "plan.csv", "--only", "same");
    assertThat(read("plan.csv"))
        .contains("\"'=1+1\",\"'=1+1\"\r\n\"007\",\"007\"", "\"'@x\"", "\"TRUE\"");
    solve(SHAPES, "plan.html");
    assertThat(read("plan.html"))
        .contains("&lt;b&gt;")
        .doesNotContain("<b>", "<script", "http:", "https:");
    solve(SHAPES, "plan.xlsx");
    List<Worksheet> sheets = Workbooks.read(folder.resolve("plan.xlsx"), Span.ofName("plan"));
    assertThat(sheets)
        .extracting(Worksheet::name)
        .contains(
            "a name that is far too long for",
            "a name that is far too long (2)",
            "goals",
            "goals (2)");
    Source same =
        sheets.stream()
            .filter(sheet -> sheet.name().equals("same"))
            .findFirst()
            .orElseThrow()
            .source();
    assertThat(same.text()).contains("=1+1 | =1+1\n007 | 007\n7 | 7\n1-2 | 1-2\n", "_x0041_");
    assertThat(Sheet.isNumber(same.span(same.text().indexOf("007"), same.text().length())))
        .isFalse();
  }

  @Test
  void aWorkbookHasFrozenHeadersColoursAndGoals() throws IOException {
    solve(ROTA + "constraint rota[Cy, 3] = Early;", "plan.xlsx");
    try (ZipFile zip = new ZipFile(path("plan.xlsx"))) {
      assertThat(zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")))
          .asString(StandardCharsets.UTF_8)
          .contains(
              "xSplit=\"1\" ySplit=\"1\"",
              "state=\"frozen\"",
              "<conditionalFormatting sqref=\"B2:D4\">");
    }
    assertThat(Workbooks.read(folder.resolve("plan.xlsx"), Span.ofName("plan")))
        .extracting(sheet -> sheet.source().text())
        .endsWith(
            "goal | kind | priority | value | cases | not met\nfree | prefer | 1 | 2 | 3 | 1\n",
            "goal | case | weight\nfree | n = Cy | 2\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.xlsx", "plan.csv"})
  void dataReadsWhatOutputWrote(String name) throws IOException {
    String names = "enum N = {Ann, Bo, Cy}; param Days = 1..2;";
    for (List<String> kind :
        List.of(
            List.of("N x[N, Days];", "x[N, Days]: N"),
            List.of("int x[N] in 4..9;", "x[N]: int"),
            List.of("int x[Days] in 4..9;", "x[Days]: int"),
            List.of("bool x[N, Days, N];", "x[N, Days, N]: bool"),
            List.of("set x[1..3] of N; constraint x[1] = {} and x[2] = N;", "x[1..3]: set of N"),
            List.of("set x[N, Days] of 1..5 size 2;", "x[N, Days]: set of int"),
            List.of("set x of N size 2;", "x: set of N"),
            List.of("int x in 4..9;", "x: int"))) {
      JsonElement written = solve(names + kind.get(0), name, "--json").json().get("solutions");
      Run run =
          Run.on(
              folder,
              "solve",
              names + "param " + kind.get(1) + "; show y: x;",
              "--data",
              path(name),
              "--json");
      assertThat(run.json().get("solutions"))
          .as("%s: %s", kind, run.out())
          .hasToString(written.toString().replace("\"x\"", "\"y\""));
    }
  }

  @Test
  void verifyNamesTheCellsAndWhatTheGoalsCost() throws IOException {
    assertThat(verify(ROTA, GOOD).out())
        .startsWith("The values satisfy the model.\n")
        .contains("free costs 2");
    Run run = verify(ROTA, GOOD.replace("Bo,Late,Late,Off", "Bo,Late,Late,Early"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains("see cells D2, D3, D4 (when d = 3)", "see cells C3, D3 (when n = Bo, d = 2)");
    solve(ROTA + "constraint rota[Bo, 2] = Late;", "plan.xlsx");
    assertThat(
            cells(
                Run.on(
                    folder,
                    "verify",
                    ROTA + "constraint rota[Bo, 2] = Off;",
                    path("plan.xlsx"),
                    "--json")))
        .containsExactly("[\"rota!C3\"]");
  }

  @Test
  void inASeatingPlanTheCellsAreThoseOfTheGuests() throws IOException {
    assertThat(
            cells(verify(SEATING, "Table[1],Table[2],Table[3]\nAnn,Di,\nCy,Cy,\nBo,,\n", "--json")))
        .containsExactly("[\"A3\",\"B3\"]", "[\"A2\",\"A4\"]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Ward 3\n\nrota;3;1;2\n cy ;EARLY;off;Early\nAnn;Off;Early;Off\nBo;Off;Late;Late\n",
        ",,,,\n,rota,1,2,3\n,Ann,Early,Off,Off\n,Bo,Late,Late,Off\n,Cy,Off,Early,Early\n",
        "Nurse,1,2,3\nAnn,Early,Off,Off\nBo,Late,Late,Off\nCy,Off,Early,Early\n",
        "March,1,2,3\nAnn,Early,Off,Off\nBo,Late,Late,Off\nCy,Off,Early,Early\n",
        ",1,2,3\nAnn,Early,Off,Off\nBo,Late,Late,Off\nCy,Off,Early,Early\n",
        "Day,Ann,Bo,Cy\n1,Early,Late,Off\n2,Off,Late,Early\n3,Off,Off,Early\n",
        "rota,Day,Nurse\nEarly,1,Ann\nOff,2,Ann\nOff,3,Ann\nLate,1,Bo\nLate,2,Bo\nOff,3,Bo\nOff,1,Cy\nEarly,2,Cy\nEarly,3,Cy\n"
      })
  void aRearrangedPlanIsTheSamePlan(String plan) throws IOException {
    String exactly =
        ROTA
            + "constraint [rota[n, d] for n in Nurse, d in Days] = [Early, Off, Off, Late, Late, Off, Off, Early, Early];";
    Run run = verify(exactly, plan);
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).startsWith("The values satisfy the model.\n");
  }

  @Test
  void whoHasLeftIsNotedAndWhoIsNewIsFree() throws IOException {
    String later = ROTA.replace("Ann, Bo", "Bo, Di");
    Run run = verify(later, GOOD, "--json");
    assertThat(run.err()).containsOnlyOnce("`rota` has no entry for `Ann`");
    assertThat(run.json().get("free").getAsInt()).isEqualTo(3);
    assertThat(run.json().getAsJsonObject("solution").getAsJsonArray("rota").get(1).toString())
        .startsWith("[\"Early\"")
        .endsWith("\"Off\"]");
    solve(ROTA, "plan.json");
    run = Run.on(folder, "verify", later, path("plan.json"), "--json");
    assertThat(run.err()).contains("`rota` has no entry for `Ann`");
    assertThat(run.json().get("free").getAsInt()).isEqualTo(3);
  }

  @Test
  void blanksThatNothingCanFillAreAConflict() throws IOException {
    Run run = verify(ROTA, "rota,1,2,3\nAnn,Early,Off,Off\nBo,Late,,Off\nCy,Off,Off,Early\n");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains("`covered` cannot hold", "`rest` cannot hold", "see cells C2, B3, C4");
  }

  @Test
  void aValueThatTheModelLacksBreaksTheDeclaration() throws IOException {
    Run run = verify(ROTA, GOOD.replace("Bo,Late", "Bo,Ltae"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("did you mean `Late`?");
    assertThat(run.out()).contains("cannot be Ltae", "see cell B3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rota,1/Ann,Off/Ann,Late|`rota[Ann, 1]` is given twice",
        "rota,1/,Off|has no label in its row",
        "rota,1/Ann,Off,Off|longer than the header",
        "Ann,Early,Off,Off/Bo,Late,Late,Off|has no header for it",
        "rota,1/Zed,Off|gives no variable of this model a value"
      })
  void aBadPlanIsRefused(String plan, String message) throws IOException {
    Run run = verify(ROTA, plan.replace('/', '\n'));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource({
    "plan.txt,must end in",
    "no/plan.csv,no such file or folder",
    "n.json,part of the model",
    "other.json,part of the model",
    "./sub.csv/../n.json,part of the model",
    "sub.csv,it is a folder"
  })
  void aBadTargetIsRefusedBeforeTheSearch(String name, String message) throws IOException {
    Files.createDirectory(folder.resolve("sub.csv"));
    Files.writeString(folder.resolve("n.json"), "{\"n\": 2}");
    Files.writeString(folder.resolve("other.json"), "{\"n\": 3}");
    Run run =
        solve("data \"n.json\"; param n: int; int x in 1..n;", name, "--data", path("other.json"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message);
    assertThat(read("n.json") + read("other.json")).isEqualTo("{\"n\": 2}{\"n\": 3}");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Making a link takes a privilege.")
  void noLinkLeadsToTheModelsOwnFiles() throws IOException {
    Path rules = Files.writeString(folder.resolve("rules.setm"), "bool b;");
    Files.createSymbolicLink(folder.resolve("soft.csv"), rules);
    Files.createLink(folder.resolve("hard.csv"), rules);
    for (String link : List.of("soft.csv", "hard.csv")) {
      assertThat(solve("include \"rules.setm\";", link).err()).contains("part of the model");
    }
    assertThat(rules).hasContent("bool b;");
  }

  @Test
  void withNoSolutionTheOldPlanStays() throws IOException {
    Path old = Files.writeString(folder.resolve("plan.csv"), GOOD);
    assertThat(solve(ROTA + "constraint false;", "plan.csv").err()).contains("is not written");
    assertThat(old).hasContent(GOOD);
  }

  @Test
  void aSearchThatIsCutShortWritesItsBestPlan() throws IOException {
    String model =
        "int m[1..16] in 0..2000; constraint increasing(m) and alldifferent([m[j] - m[i] for i in 1..16, j in i + 1..16]); minimize m[16];";
    Run run =
        Run.cutShort(
            one -> one.status() == 0,
            folder,
            "solve",
            model,
            "--json",
            "--output",
            path("plan.csv"));
    assertThat(run.json().get("status").getAsString()).isEqualTo("satisfiable");
    assertThat(Run.on(folder, "verify", model, path("plan.csv"), "--json").json().get("objective"))
        .isEqualTo(run.json().get("objective"));
  }

  private static List<String> cells(Run run) {
    return run.json().getAsJsonArray("broken").asList().stream()
        .map(one -> one.getAsJsonObject().get("cells").toString())
        .toList();
  }

  private Run solve(String model, String output, String... options) throws IOException {
    return Run.on(folder, "solve", model, ObjectArrays.concat("--output=" + path(output), options));
  }

  private Run verify(String model, String plan, String... options) throws IOException {
    Files.writeString(folder.resolve("rota.csv"), plan);
    return Run.on(folder, "verify", model, ObjectArrays.concat(path("rota.csv"), options));
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  private String path(String name) {
    return folder.resolve(name).toString();
  }
}
