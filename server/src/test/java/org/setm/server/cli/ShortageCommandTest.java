package org.setm.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setm.dsl.source.Words;

/** Reduction alone says what there is too little of. */
class ShortageCommandTest {
  private static final String STAFF =
      "enum Person = {Alice, Bob, Carol, Dave, Eve, Fay, Gus, Hal, Ivy, Jo};\nparam Day = 1..28;\n";
  private static final String ROTA =
      """
      data "need.csv";
      enum Shift = {Early, Late, Night, Off};
      param Work = {Early, Late, Night};
      param Days = 1..28;
      param need[Days, Work]: int;
      Shift rota[1..20, Days];
      def total(n) = count(rota[n, d] != Off for d in Days);
      constraint covered: forall d in Days, s in Work: count(rota[n, d] = s for n in 1..20) = need[d, s];
      constraint onLeave: forall n in 1..3, d in 8..11: rota[n, d] = Off;
      constraint rest: forall n in 1..20, d in 1..27: rota[n, d] = Night -> rota[n, d + 1] in {Night, Off};
      constraint fair: max(total(n) for n in 1..20) - min(total(n) for n in 1..20) <= 1;
      """;
  private static final String BINS =
      """
      param weight = [20 + i * 37 mod 71 for i in 1..60];
      set Bin[1..35] of 1..60;
      constraint packed: partition(Bin, 1..60);
      constraint fits: forall b in 1..35: sum(weight[i] for i in Bin[b]) <= 150;
      """;

  private static final String LESSONS =
      """
      param hours = [1 + l mod 3 for l in 1..12];
      set Staff[1..12] of 1..3;
      def cost = sum((9 + t) * hours[l] for l in 1..12, t in Staff[l]);
      constraint cover: forall l in 1..12: |Staff[l]| = 1;
      minimize cost;
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          set On[Day] of Person; constraint cover: forall d in Day: |On[d]| >= 2; ==> p in On[d] for d in Day ==> `cover` needs at least 56 (2 for each of 28 `d`)
          bool on[Day, Person]; constraint cover: forall d in Day: count(on[d]) >= 2; ==> on[d, p] for d in Day ==> `cover` needs at least 56 (2 for each of 28 `d`)
          Person duty[Day, 1..2]; ==> duty[d, k] = p for d in Day, k in 1..2 ==> `duty` needs at least 56 (1 for each of 56 entries)
          set On[Day] of Person size 2; ==> p in On[d] for d in Day ==> the size of `On` needs at least 56 (2 for each of 28 sets)
          """)
  void theTotalsAreTheSameHoweverTheCountIsWritten(String declared, String counted, String needs)
      throws IOException {
    String limit = "\nconstraint limit: forall p in Person: count(" + counted + ") <= 5;";
    assertThat(message(STAFF + declared + limit))
        .isEqualTo(
            needs + ", but `limit` allows at most 50 (5 for each of 10 `p`): that is 6 short");
  }

  @Test
  void aCapOnEachNurseIsSetAgainstAllTheShifts() throws IOException {
    saveNeeds("5,5,3");
    assertThat(message(ROTA + "constraint capped: forall n in 1..20: total(n) <= 16;"))
        .startsWith(
            "`covered` needs at least 340 (3 to 5 for each of 84 cases), but `capped` allows at most 320 (16 for each of 20 `n`)");
  }

  @Test
  void oneDayIsFoundAndLinkedToItsCells() throws IOException {
    saveNeeds("8,7,3");
    Run run = Run.on(folder, "explain", ROTA, "--json", "--time-limit=0");
    JsonObject shortage = run.json().getAsJsonObject("shortage");
    assertThat(run.status()).isEqualTo(1);
    assertThat(List.of(shortage.get("needed").getAsInt(), shortage.get("allowed").getAsInt()))
        .containsExactly(18, 17);
    assertThat(shortage.getAsJsonArray("demands").get(0).getAsJsonObject().getAsJsonArray("cells"))
        .extracting(cell -> cell.getAsJsonObject())
        .allMatch(cell -> cell.get("file").getAsString().endsWith("need.csv"))
        .extracting(
            cell ->
                cell.get("line")
                    + ":"
                    + cell.get("column")
                    + " "
                    + cell.get("name").getAsString()
                    + " "
                    + cell.get("value").getAsString())
        .containsExactly(
            "11:4 need[10, Early] 8", "11:6 need[10, Late] 7", "11:8 need[10, Night] 3");
  }

  @Test
  void aDayThatIsFarShortIsNotBlamedOnOneNurse() throws IOException {
    saveNeeds("17,5,3");
    assertThat(Run.on(folder, "explain", ROTA, "--time-limit=0").out())
        .contains(
            "`covered` needs at least 25 (17 + 5 + 3, when d = 10), but `rota` allows at most 17 (1 for each of 17 entries), given `onLeave`: that is 8 short",
            "with d = 10, s in {Early, Late, Night}",
            "with n in {1, 2, 3}, d = 10");
  }

  @Test
  void aFewCanBeShortWhileAllHaveRoom() throws IOException {
    saveNeeds("5,5,3");
    assertThat(
            message(
                ROTA
                    + """
                    constraint seniorOn: forall d in Days, s in Work: exists n in 4..7: rota[n, d] = s;
                    constraint capped: forall n in 1..20: total(n) <= 20;
                    """))
        .startsWith(
            "`seniorOn` needs at least 84 (1 for each of 84 cases), but `capped` allows at most 80 (20 for each of 4 `n`)");
  }

  @Test
  void twoDemandsCanShareOneCapacity() throws IOException {
    saveNeeds("5,5,3");
    assertThat(
            message(
                ROTA
                    + "constraint off: forall n in 1..20: count(rota[n, d] = Off for d in Days) >= 12;"))
        .endsWith(
            "`off` needs at least 240 (12 for each of 20 `n`), 580 in all, but `rota` allows at most 560 (1 for each of 560 entries): that is 20 short");
  }

  @Test
  void twoCapacitiesCanServeOneDemand() throws IOException {
    saveNeeds("5,5,3");
    assertThat(
            message(
                ROTA
                    + "constraint full: forall n in 1..10: total(n) <= 20; constraint part: forall n in 11..20: total(n) <= 13;"))
        .endsWith(
            "but `full` allows at most 200 (20 for each of 10 `n`) and `part` allows at most 130 (13 for each of 10 `n`), 330 in all: that is 10 short");
  }

  @Test
  void weightsAreSetAgainstTheBinsThatMayBeUsed() throws IOException {
    long total = LongStream.rangeClosed(1, 60).map(i -> 20 + i * 37 % 71).sum();
    long bins = (total + 149) / 150;
    String used = "count(Bin[b] != {} for b in 1..35)";
    assertThat(message(BINS + "constraint few: " + used + " < " + bins + ";"))
        .startsWith("`packed` needs at least " + Words.number(total))
        .contains("`few` allows at most " + Words.number(150 * (bins - 1)));
    assertThat(least(BINS + "int n in 0..35; constraint n = " + used + "; minimize n;", "n"))
        .isEqualTo(bins);
  }

  @Test
  void aCostThatNoOneHasLimitedIsNotBlamedForAShortage() throws IOException {
    assertThat(
            message(
                LESSONS
                    + "constraint load: forall t in 1..3: sum(hours[l] for l in 1..12 where t in Staff[l]) <= 5;"))
        .isEqualTo(
            "`cover` needs at least 24 (1 to 3 for each of 12 `l`, by weight), but `load` allows at most 15 (5 for each of 3 `t`): that is 9 short");
  }

  @Test
  void aBudgetIsToldHowFarOffItIs() throws IOException {
    String message = message(LESSONS + "constraint money: cost <= 100;");
    // The cheapest plan costs 240.
    assertThat(Integer.parseInt(message.replaceFirst(".* make it at least ", "")))
        .isBetween(200, 240);
  }

  @Test
  void aCaseThatIsAlreadyMetStaysAmongTheDemands() throws IOException {
    assertThat(
            message(
                STAFF
                    + """
        set On[Day] of Person;
        constraint cover: forall d in Day: |On[d]| >= 2;
        constraint limit: forall p in Person: count(p in On[d] for d in Day) <= 5;
        constraint On[1] = {Alice, Bob};
        """))
        .startsWith("`cover` needs at least 56 (2 for each of 28 `d`), but");
  }

  @Test
  void aCapacityThatIsNotGivenGetsItsBound() throws IOException {
    String model =
        STAFF
            + """
            set On[Day] of Person size 2;
            int most in 0..28;
            constraint forall p in Person: count(p in On[d] for d in Day) <= most;
            """;
    assertThat(least(model, "most")).isEqualTo(6);
  }

  @Test
  void aSpreadIsNeverNegative() throws IOException {
    assertThat(
            least(
                "int L[1..4] in 0..90; int gap in -90..90; constraint gap = max(L) - min(L);",
                "gap"))
        .isZero();
  }

  private void saveNeeds(String onDayTen) throws IOException {
    Files.writeString(
        folder.resolve("need.csv"),
        IntStream.rangeClosed(1, 28)
            .mapToObj(
                day ->
                    day
                        + ","
                        + (day == 10 ? onDayTen : (day - 1) % 7 >= 5 ? "4,3,3" : "5,5,3")
                        + "\n")
            .collect(Collectors.joining("", "need,Early,Late,Night\n", "")));
  }

  private String message(String model) throws IOException {
    Run run = Run.on(folder, "reduce", model, "--json");
    assertThat(run.status()).isEqualTo(1);
    return run.json().getAsJsonArray("diagnostics").asList().stream()
        .map(one -> one.getAsJsonObject())
        .filter(one -> one.get("code").getAsString().equals("empty-bound"))
        .findFirst()
        .orElseThrow()
        .get("message")
        .getAsString();
  }

  private long least(String model, String variable) throws IOException {
    return Run.on(folder, "reduce", model, "--json")
        .json()
        .getAsJsonObject("variables")
        .getAsJsonObject(variable)
        .getAsJsonArray("domain")
        .get(0)
        .getAsJsonArray()
        .get(0)
        .getAsLong();
  }
}
