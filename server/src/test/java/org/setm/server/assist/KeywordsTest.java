package org.setm.server.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.junit.jupiter.api.Test;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.grammar.SetmStandaloneSetup;
import org.setm.dsl.grammar.services.SetmGrammarAccess;

class KeywordsTest {
  @Test
  void completionOffersEachStatementOfTheGrammar() {
    // Reading any model registers the resource factories that the grammar is loaded with.
    Language.validator();
    SetmGrammarAccess grammar =
        new SetmStandaloneSetup().createInjector().getInstance(SetmGrammarAccess.class);

    assertThat(Keywords.STATEMENTS.stream().map(one -> one.label().split(" ", 2)[0]).distinct())
        .contains("minimize")
        .containsExactlyInAnyOrderElementsOf(
            firstWords(grammar.getStatementRule().getAlternatives()).distinct().toList());
  }

  /** A name, which starts the declaration of an enum variable, has none. */
  private static Stream<String> firstWords(AbstractElement element) {
    if (element instanceof Keyword keyword) {
      return Stream.of(keyword.getValue());
    } else if (element instanceof Alternatives choice) {
      return choice.getElements().stream().flatMap(KeywordsTest::firstWords);
    } else if (element instanceof Group group) {
      return firstWords(group.getElements().get(0));
    } else if (element instanceof Assignment assignment) {
      return firstWords(assignment.getTerminal());
    }
    return element instanceof RuleCall call
        ? firstWords(call.getRule().getAlternatives())
        : Stream.empty();
  }
}
