package org.setm.server.cli;

import java.util.List;
import java.util.Optional;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.report.TermText;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.model.Variable;

/**
 * Finds the variables that an argument such as {@code x}, {@code x[2]} or {@code x[2, ada]} names.
 */
final class VariableNames {
  private VariableNames() {}

  /** Throws a {@link ProblemException} if there are none. */
  static List<Variable> find(String written, GroundModel ground) {
    String wanted = bare(written);
    String row =
        wanted.endsWith("]") ? wanted.substring(0, wanted.length() - 1) + "," : wanted + "[";
    List<Variable> found =
        ground.model().variables().stream()
            .filter(
                variable -> {
                  String key = bare(TermText.key((Place.OfVariable) variable.origin()));
                  return key.equals(wanted) || key.startsWith(row);
                })
            .toList();
    if (found.isEmpty()) {
      throw new ProblemException(
          Code.UNKNOWN_NAME, Span.ofText("VARIABLE", written), refusal(written, ground));
    }
    return found;
  }

  private static String refusal(String written, GroundModel ground) {
    String name = written.replaceFirst("(?s)\\[.*", "").strip();
    Optional<Declaration> declared =
        ground.values().keySet().stream()
            .filter(one -> bare(one.name()).equals(bare(name)))
            .findFirst();
    if (declared.isEmpty()) {
      return "the model has no variable `"
          + name
          + "`"
          + Words.suggestion(
              name,
              ground.values().keySet().stream()
                  .filter(Declaration::isVariable)
                  .map(Declaration::name)
                  .toList());
    } else if (!declared.get().isVariable()) {
      return "`" + name + "` is a constant, not a variable";
    }
    return "`"
        + name
        + "` has no entry `"
        + written
        + "`"
        + ground.model().variables().stream()
            .map(variable -> (Place.OfVariable) variable.origin())
            .filter(place -> place.declaration() == declared.get())
            .findFirst()
            .map(place -> "; write it like `" + TermText.name(place) + "`")
            .orElse("");
  }

  /** Without the quotes and spaces that a user may or may not write. */
  private static String bare(String text) {
    return Names.normalized(text)
        .strip()
        .replaceAll("['‘’]", "")
        .replaceAll("\\s*([\\[\\],])\\s*", "$1")
        .replace("][", ",");
  }
}
