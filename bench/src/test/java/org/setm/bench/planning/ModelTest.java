package org.setm.bench.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModelTest {
  @ParameterizedTest
  @EnumSource
  void theSeedDecidesTheData(Model model) {
    boolean isRandom = !EnumSet.of(Model.LEAGUE, Model.LOTTERY, Model.PAIRWISE).contains(model);

    Map<String, String> first = model.data(1, 1);
    assertThat(model.data(1, 1)).isEqualTo(first);
    assertThat(model.data(1, 2).equals(first)).isNotEqualTo(isRandom);
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"BREAKOUT", "LEAGUE", "LOTTERY", "PAIRWISE"})
  void scaleTenHasAboutTenTimesTheCells(Model model) {
    assertThat(cells(model.data(10, 1)) / cells(model.data(1, 1))).isBetween(8.0, 10.5);
  }

  private static double cells(Map<String, String> files) {
    return files.values().stream().mapToInt(text -> text.split("[,\n]", -1).length).sum();
  }
}
