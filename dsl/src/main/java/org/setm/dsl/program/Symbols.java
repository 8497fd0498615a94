package org.setm.dsl.program;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/**
 * Every name in one text of a model, broken statements included, and what each stands for.
 *
 * @param all those that the text declares, in order, and then the enum values from data
 * @param occurrences in the order of the text
 * @param inData the keys and strings of the data files that are, or could become, names
 */
public record Symbols(
    Source source,
    List<Symbol> all,
    List<Occurrence> occurrences,
    List<Occurrence> inData,
    List<Statement> statements) {

  public enum Role {
    DECLARATION,
    USE,
    CALL
  }

  /** One place where a name is written. A built-in or an unknown name has no symbol. */
  public record Occurrence(Span span, String name, Role role, @Nullable Symbol symbol) {
    public boolean isOf(Symbol other) {
      return symbol != null && symbol.nameSpan().equals(other.nameSpan());
    }

    public Optional<Builtin> builtin() {
      return symbol == null && role == Role.CALL ? Builtin.named(name) : Optional.empty();
    }
  }

  /** A statement, with its first word and the name that it declares or is labelled with. */
  public record Statement(Span span, Span firstWord, @Nullable Symbol symbol) {}

  /** What the name at an offset stands for. The offset just after a name counts as on it. */
  public Optional<Symbol> at(int offset) {
    return occurrenceAt(offset).map(Occurrence::symbol);
  }

  public Optional<Occurrence> occurrenceAt(int offset) {
    int low = 0;
    int high = occurrences.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (occurrences.get(middle).span.start() <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == 0
        ? Optional.empty()
        : Optional.of(occurrences.get(low - 1)).filter(found -> offset <= found.span.end());
  }

  /** Its declarations and uses in the model's own text. */
  public List<Occurrence> occurrencesOf(Symbol symbol) {
    return occurrences.stream().filter(one -> one.isOf(symbol)).toList();
  }

  /** Whether a span is in the model, and not in its data. */
  public boolean isInModel(Span span) {
    return span.source() == source;
  }
}
