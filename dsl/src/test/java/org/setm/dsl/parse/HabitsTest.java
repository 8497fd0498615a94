package org.setm.dsl.parse;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.setm.dsl.testing.Models;

class HabitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          param cost = {"a": 1, "b": 2}; ==> setm has no dictionaries
          param cost = {'a': 1, 'b': 2}; ==> setm has no dictionaries
          param cost = {1: 5}; ==> setm has no dictionaries
          array[Day] of var Person: duty; ==> write `Person duty[Day];`
          int x[1..3] in 1..3; constraint count(x, 2) = 1; ==> write `count(entry = 2 for entry in x)`
          int x in 1..3; solve minimize x; ==> write `minimize ...;`
          int x in 1..3; solve maximize x; ==> write `maximize ...;`
          param name: string; ==> setm has no strings; declare `enum Name;`
          param names: list of String; ==> setm has no strings
          param rate: float; ==> is `real`
          constraint forall X subset 1..3: |X| < 4; ==> write `X in subsets(S, k)`
          show n: count(true for X ⊆ 1..3); ==> write `X in subsets(S, k)`
          """)
  void theMessageNamesTheCause(String model, String advice) {
    assertThat(Models.onlyError(model).message()).contains(advice);
  }
}
