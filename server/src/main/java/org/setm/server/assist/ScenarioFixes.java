package org.setm.server.assist;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Program;
import org.setm.dsl.program.Symbol;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Span;
import org.setm.dsl.type.Scenario;

/** The ways into the choice of a scenario, from a problem that one could cure or has caused. */
public final class ScenarioFixes {
  /** What the client is to ask its user for. */
  public enum Step {
    VALUE,
    DATA,
    MENU
  }

  /** {@code parameter} is the name that is to get a value. */
  public record Offer(String title, Step step, @Nullable String parameter) {}

  private static final Offer DATA = new Offer("Choose data files…", Step.DATA, null);
  private static final Offer MENU = new Offer("Change the scenario…", Step.MENU, null);

  private ScenarioFixes() {}

  public static List<Offer> of(Problem problem, Program program, Optional<Scenario> scenario) {
    if (!problem.code().isBadInput()) {
      return List.of();
    }
    boolean isCaused =
        scenario.filter(one -> problem.message().startsWith(one.title())).isPresent();
    Optional<String> parameter =
        Parameters.of(program.symbols()).stream()
            .filter(symbol -> symbol.nameSpan().equals(problem.span()))
            .map(Symbol::name)
            .findFirst();
    if (isCaused) {
      return Stream.concat(
              parameter
                  .map(name -> value("Change the value of `" + Names.write(name) + "`…", name))
                  .stream(),
              Stream.of(MENU))
          .toList();
    } else if (parameter.isPresent() && problem.code() == Code.DATA) {
      String name = parameter.get();
      return List.of(value("Give `" + Names.write(name) + "` a value in a scenario…", name), DATA);
    }
    Span data = program.dataStatement();
    return problem.code() == Code.FILE && data != null && data.encloses(problem.span())
        ? List.of(DATA)
        : List.of();
  }

  private static Offer value(String title, String name) {
    return new Offer(title, Step.VALUE, name);
  }
}
