package org.setm.dsl.program;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.source.ModelPaths;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/**
 * Every name in a model, broken statements included, and what each stands for.
 *
 * @param own the text that is looked at, to which offsets refer
 * @param all those that the texts declare, in order, and then the enum values from data
 * @param parts all the texts; the first is the one that includes the others
 * @param inData the keys and strings of the data files that are, or could become, names
 */
public record Symbols(
    Part own, List<Symbol> all, List<Occurrence> inData, List<Part> parts, List<Include> includes) {
  /** One text of a model, with its names and statements in order. */
  public record Part(Source source, List<Occurrence> occurrences, List<Statement> statements) {}

  /** The string of an {@code include} statement, and the text that it names. */
  public record Include(Span path, Source target) {}

  public enum Role {
    DECLARATION,
    USE,
    CALL,
    /** A header or a key in data that names the field of a tuple. */
    FIELD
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

  public Source source() {
    return own.source;
  }

  public List<Occurrence> occurrences() {
    return own.occurrences;
  }

  public List<Statement> statements() {
    return own.statements;
  }

  /** The occurrences in all the texts. */
  public List<Occurrence> everywhere() {
    return parts.stream().flatMap(part -> part.occurrences.stream()).toList();
  }

  /** The same names, as they are seen from one of the model's files. */
  public Optional<Symbols> seenFrom(Path file) {
    return parts.stream()
        .filter(part -> ModelPaths.isFile(part.source, file))
        .findFirst()
        .map(part -> new Symbols(part, all, inData, parts, includes));
  }

  /** The text that includes the others. */
  public Source root() {
    return parts.get(0).source;
  }

  /** Whether the text is looked at as a part of a model that includes it. */
  public boolean isFragment() {
    return parts.get(0).source != own.source;
  }

  /** Whether a span is in any of the model's texts, and not in its data. */
  public boolean isInParts(Span span) {
    return parts.stream().anyMatch(part -> part.source == span.source());
  }

  /** The span, if it is in the own text, or else the {@code include} there that leads to it. */
  public Optional<Span> wayTo(Span span) {
    if (isInModel(span)) {
      return Optional.of(span);
    }
    // The first statement to name a file is in an earlier file, unless that is the very first.
    return includes.stream()
        .filter(include -> include.target == span.source() && include.target != parts.get(0).source)
        .findFirst()
        .flatMap(include -> wayTo(include.path));
  }

  /** What the name at an offset stands for. The offset just after a name counts as on it. */
  public Optional<Symbol> at(int offset) {
    return occurrenceAt(offset).map(Occurrence::symbol);
  }

  public Optional<Occurrence> occurrenceAt(int offset) {
    List<Occurrence> occurrences = own.occurrences;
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

  /** Its declarations and uses in all the model's texts. */
  public List<Occurrence> occurrencesOf(Symbol symbol) {
    return everywhere().stream().filter(one -> one.isOf(symbol)).toList();
  }

  /** Whether a span is in the own text, and not in another or in data. */
  public boolean isInModel(Span span) {
    return span.source() == own.source;
  }
}
