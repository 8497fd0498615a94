package org.setm.server.fuzz;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.setm.server.fuzz.Fuzzing.assertSound;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.io.plan.PlanFile;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.type.Inputs;
import org.setm.dsl.verify.Verification;
import org.setm.engine.base.Budget;
import org.setm.server.workbook.Xlsx;

/** However the table of a plan is damaged, verifying it ends in a verdict or in a message. */
class PlanFuzzTest {
  private static final String MODEL =
      """
      enum Nurse = {Ann, Bo, 'Zoë Q'};
      enum Shift = {Early, Late, Off};
      Shift rota[Nurse, 1..2];
      set Team[1..2] of Nurse;
      int hours[Nurse] in 0..9;
      real share[Nurse] in 0..1;
      bool open;
      constraint covered: forall d in 1..2: count(rota[n, d] = Early for n in Nurse) = 1;
      prefer free for n in Nurse weight 2: rota[n, 2] = Off;
      minimize work priority 2: sum(hours);
      """;
  private static final List<String> PLANS =
      List.of(
          "rota,1,2\nAnn,Early,Off\nBo,Late,Late\nZoë Q,Off,Early\n",
          "Nurse,hours,share\nAnn,3,0.5\nBo,0,1/3\nZoë Q,9,1\n",
          ",Team\n1,Ann; Zoë Q\n2,Bo\n",
          "name,value\nopen,true\n");

  @TempDir Path folder;
  private final Analysis model =
      Analysis.grounded(
          Language.check(new Source("m.setm", null, MODEL), Inputs.NONE), Budget.unlimited());

  @Test
  void theSamplesAreSound() {
    for (String plan : PLANS) {
      assertThat(asText(plan)).as(plan).map(Problem::message).isEmpty();
      assertThat(asWorkbook(plan)).as(plan).map(Problem::message).isEmpty();
    }
  }

  @Test
  void text() {
    Fuzzing.each(300, PLANS, one -> assertSound(asText(one.text())));
  }

  @Test
  void workbooks() {
    Fuzzing.each(150, PLANS, one -> assertSound(asWorkbook(one.text())));
  }

  private List<Problem> asText(String table) {
    return verify(
        notes ->
            PlanFile.read(new Source("p.csv", null, table), requireNonNull(model.ground()), notes));
  }

  private List<Problem> asWorkbook(String table) {

    List<List<String>> rows = table.lines().map(row -> Arrays.asList(row.split(",", -1))).toList();
    Path file = new Xlsx().sheet("plan", rows).save(folder.resolve("p.xlsx"));
    return verify(notes -> PlanFile.read(file, requireNonNull(model.ground()), notes));
  }

  private List<Problem> verify(Function<Problems, PlanFile> reader) {
    Problems problems = new Problems();
    problems
        .attempt(
            () ->
                Verification.of(
                    model.program(),
                    requireNonNull(model.ground()),
                    reader.apply(problems),
                    Budget.unlimited()))
        .ifPresent(result -> result.broken().forEach(breach -> problems.add(breach.problem())));
    return problems.toList();
  }
}
