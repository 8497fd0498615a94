package org.setm.cpsat.process;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchLogTest {
  @Test
  void boundsAndSolutionsBothGiveTheLowerBound() {
    assertThat(SearchLog.lowerBoundIn("#Bound   0.15s best:inf   next:[-351,0]   max_lp"))
        .hasValue(-351);
    assertThat(SearchLog.lowerBoundIn("#12      1.02s best:330   next:[322,329]  no_lp"))
        .hasValue(322);
    assertThat(SearchLog.lowerBoundIn("#Bound 0.1s best:inf next:[999999999,1e+09] core"))
        .hasValue(999_999_999);
  }

  @Test
  void aRoundedBoundIsBelowAllThatRoundsToIt() {
    assertThat(
            SearchLog.lowerBoundIn("#1 0.1s best:2e+12 next:[1.23456789e+12,2e+12]").orElseThrow())
        .isBetween(1_234_567_000_000L, 1_234_567_885_000L);
    assertThat(SearchLog.lowerBoundIn("#1 0.1s best:0 next:[-1.23456789e+12,-1]").orElseThrow())
        .isBetween(-1_234_568_000_000L, -1_234_567_895_000L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "#3       0.20s best:322   next:[]         max_lp",
        "#Bound   0.01s best:inf   next:[-inf,inf] initial_domain",
        "#1       0.05s no_lp",
        "#Model   0.02s var:150/151 constraints:35/35",
        "#Done    0.21s max_lp",
        "best_bound: 322"
      })
  void otherLinesGiveNone(String line) {
    assertThat(SearchLog.lowerBoundIn(line)).isEmpty();
  }
}
