package org.setm.dsl.oracle;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.setm.dsl.source.Code;

/** {@code -Dsetm.cases=10} runs ten times the usual number of models. */
class LanguageOracleTest {
  private static final int MODELS = 500;

  private static final List<RandomModel> USUAL_MODELS =
      LongStream.range(0, MODELS).mapToObj(RandomModel::withConstraints).toList();

  private static final String VOCABULARY =
      """
      forall exists if then else let def where for <-> -> or xor and not = != < <= > >= in subset
      superset union diff symdiff inter .. + - * div mod / | {} true false containing
      ∀ ∃ ↔ → ∨ ∧ ¬ ≠ ≤ ≥ ∈ ∉ ⊆ ⊈ ⊇ ∪ \\ ∩ ∅
      card( min( max( sum( product( count( length( abs( ord( next( prev( union( inter( disjoint(
      partition( alldifferent( permutation( increasing( lex_less(
      """;

  @Test
  void theSolutionsAreTheAssignmentsThatMeetTheConstraints() {
    check(MODELS, RandomModel::withConstraints, List.of(true, false));
  }

  @Test
  void shownValuesAreThoseOfTheInterpreter() {
    check(MODELS / 2, RandomModel::withShownValues, List.of(true));
  }

  @Test
  void everyOperatorAndFunctionIsDrawn() {
    String text = USUAL_MODELS.stream().map(RandomModel::text).collect(joining("\n"));
    assertThat(VOCABULARY.lines().flatMap(Pattern.compile(" ")::splitAsStream))
        .allMatch(text::contains);
    Set<String> undrawn = new TreeSet<>();
    for (Kind kind : Kind.values()) {
      for (int rank = 0; rank <= 2; rank++) {
        Form.giving(kind, rank).forEach(form -> undrawn.add(form.name()));
      }
    }
    USUAL_MODELS.forEach(model -> model.formsUsed().forEach(undrawn::remove));
    assertThat(undrawn).isEmpty();
  }

  @Test
  void aFairShareOfTheModelsIsSolvableAndAFairShareIsNot() {
    assertThat(USUAL_MODELS.stream().filter(model -> model.solutions().isEmpty()).count())
        .isBetween(MODELS / 10L, MODELS / 2L);
  }

  @Test
  void aFairShareOfTheModelsShowsAnUndefinedValue() {
    assertThat(
            LongStream.range(0, MODELS / 2)
                .mapToObj(RandomModel::withShownValues)
                .filter(model -> model.solutions().stream().anyMatch(s -> s.contains("null")))
                .count())
        .isGreaterThan(MODELS / 20L);
  }

  /** Goes on past a disagreement, so that one fault hides no other, and reports the shortest. */
  private static void check(int usual, LongFunction<RandomModel> draw, List<Boolean> reductions) {
    List<String> reports = new ArrayList<>();
    for (long seed = 0; seed < usual * Long.getLong("setm.cases", 1); seed++) {
      RandomModel model = draw.apply(seed);
      for (boolean reduce : reductions) {
        Optional<String> found = disagreement(model, reduce);
        if (found.isPresent()) {
          reports.add(
              "seed %d, reduce %b: %s\n%s".formatted(seed, reduce, found.get(), model.text()));
          break;
        }
      }
    }
    if (!reports.isEmpty()) {
      fail(
          "%d models disagree. The shortest:\n\n%s",
          reports.size(),
          reports.stream()
              .sorted(Comparator.comparingInt(String::length))
              .limit(5)
              .collect(joining("\n\n")));
    }
  }

  static Optional<String> disagreement(RandomModel model, boolean reduce) {
    Answer answer;
    try {
      answer = Answer.to(model.text(), reduce);
    } catch (RuntimeException fault) {
      return Optional.of("setm threw " + fault);
    }
    if (!answer.errors().isEmpty()) {
      return answer.errors().stream()
          .filter(error -> !model.risky() || error.code() != Code.UNDEFINED)
          .map(error -> error.code() + " at line " + error.span().line() + ": " + error.message())
          .findFirst();
    } else if (!answer.complete()) {
      return Optional.of("the search did not end");
    } else if (answer.solutions().equals(model.solutions())) {
      return Optional.empty();
    }
    return Optional.of(
        "expected %d solutions and got %d\nmissing: %s\nwrong: %s"
            .formatted(
                model.solutions().size(),
                answer.solutions().size(),
                firstOutside(model.solutions(), answer.solutions()),
                firstOutside(answer.solutions(), model.solutions())));
  }

  private static String firstOutside(List<String> solutions, List<String> others) {
    return solutions.stream()
        .filter(solution -> !others.contains(solution))
        .findFirst()
        .orElse("none");
  }
}
