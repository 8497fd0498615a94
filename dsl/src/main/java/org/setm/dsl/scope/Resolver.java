package org.setm.dsl.scope;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.parse.Word;
import org.setm.dsl.program.Builtin;
import org.setm.dsl.program.Symbol;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/** Ties each name in a text to its declaration, by the rules of {@code SetmScopeProvider}. */
public final class Resolver {
  /** A place in a statement, and the names that it sees, innermost first. */
  public record Place(
      Sentence sentence, int index, Slot slot, List<Symbol> visible, List<Symbol> fields) {}

  private final List<Source> sources;
  private final Facts facts;
  private final List<Reading> readings = new ArrayList<>();
  private final Map<String, Symbol> globals = new LinkedHashMap<>();
  private final Map<String, Symbol> fields = new LinkedHashMap<>();

  public Resolver(Source source, Facts facts) {
    this(List.of(source), facts);
  }

  /** For the texts of one model, which share their names. The first is the model's own. */
  public Resolver(List<Source> sources, Facts facts) {
    this.sources = sources;
    this.facts = facts;
    Map<Source, List<Sentence>> sentences = new LinkedHashMap<>();
    sources.forEach(source -> sentences.put(source, Sentence.of(source, Word.of(source.text()))));
    Set<String> enums =
        sentences.values().stream()
            .flatMap(List::stream)
            .filter(sentence -> sentence.at(0).is("enum") && sentence.at(1).isName())
            .map(sentence -> sentence.at(1).name())
            .collect(Collectors.toSet());
    sentences.forEach((source, own) -> read(source, own, enums));
    facts.suppliedValues().forEach(value -> globals.putIfAbsent(value.name(), value));
  }

  private void read(Source source, List<Sentence> sentences, Set<String> enums) {
    int previousEnd = 0;
    for (Sentence sentence : sentences) {
      Reading reading = new Reading(source, facts, sentence, previousEnd);
      new StatementReader(reading, enums).read();
      reading.mentions.sort(Comparator.comparingInt(mention -> mention.word().start()));
      readings.add(reading);
      declared(reading)
          .filter(Resolver::isGlobal)
          .forEach(symbol -> globals.putIfAbsent(symbol.name(), symbol));
      declared(reading)
          .filter(symbol -> symbol.kind() == Symbol.Kind.FIELD)
          .forEach(symbol -> fields.putIfAbsent(symbol.name(), symbol));
      previousEnd = sentence.in(source).end();
    }
  }

  public Symbols symbols() {
    return symbols(List.of());
  }

  public Symbols symbols(List<Symbols.Include> includes) {
    Map<Source, List<Reading>> bySource =
        readings.stream().collect(Collectors.groupingBy(reading -> reading.source));
    List<Symbols.Part> parts =
        sources.stream().map(one -> part(one, bySource.getOrDefault(one, List.of()))).toList();
    return new Symbols(
        parts.get(0),
        Stream.concat(
                readings.stream().flatMap(Resolver::declared), facts.suppliedValues().stream())
            .toList(),
        facts.dataNames().stream().map(this::inData).toList(),
        parts,
        includes);
  }

  private Symbols.Part part(Source source, List<Reading> own) {
    List<Symbols.Occurrence> occurrences = new ArrayList<>();
    List<Symbols.Statement> statements = new ArrayList<>();
    for (Reading reading : own) {
      List<Symbol> declared = declared(reading).toList();
      reading.mentions.forEach(mention -> occurrences.add(occurrence(mention, reading)));
      Span span = reading.sentence.in(source);
      Symbol subject =
          declared.stream()
              .filter(symbol -> !symbol.kind().isLocal() && symbol.span().equals(span))
              .findFirst()
              .orElse(null);
      statements.add(new Symbols.Statement(span, reading.sentence.at(0).in(source), subject));
    }
    return new Symbols.Part(source, List.copyOf(occurrences), List.copyOf(statements));
  }

  /** The place of the name that starts at an offset. */
  public Optional<Place> placeOf(int offset) {
    for (Reading reading : readings) {
      for (Reading.Mention mention : reading.mentions) {
        if (mention.word().start() == offset) {
          Map<String, Symbol> visible = new LinkedHashMap<>();
          Stream.concat(mention.scope().locals().stream(), globals.values().stream())
              .forEach(symbol -> visible.putIfAbsent(symbol.name(), symbol));
          int index = reading.sentence.words().indexOf(mention.word());
          return Optional.of(
              new Place(
                  reading.sentence,
                  index,
                  mention.slot(),
                  List.copyOf(visible.values()),
                  List.copyOf(fields.values())));
        }
      }
    }
    return Optional.empty();
  }

  private Symbols.Occurrence occurrence(Reading.Mention mention, Reading reading) {
    Span span = mention.word().in(reading.source);
    String name = mention.word().name();
    Symbol declared = mention.declared();
    if (declared != null) {
      // An integer may be declared twice, and is still one variable.
      Symbol first =
          isGlobal(declared)
              ? globals.get(name)
              : declared.kind() == Symbol.Kind.FIELD ? fields.get(name) : declared;
      return new Symbols.Occurrence(span, name, Symbols.Role.DECLARATION, first);
    }
    Symbols.Role role = mention.called() ? Symbols.Role.CALL : Symbols.Role.USE;
    return new Symbols.Occurrence(span, name, role, target(name, mention, reading));
  }

  private @Nullable Symbol target(String name, Reading.Mention use, Reading reading) {
    Symbol global = globals.get(name);
    if (use.slot() == Slot.FIELD) {
      return fields.get(name);
    } else if (use.called() && global != null && global.kind() == Symbol.Kind.DEF) {
      return global;
    } else if (use.called() && Builtin.named(name).isPresent()) {
      return null;
    }
    for (Symbol local : use.scope().locals()) {
      if (local.name().equals(name)) {
        return local;
      }
    }
    if (global != null || !reading.isBroken()) {
      return global;
    }
    // The mistake may have cut a scope short, so the nearest local of that name is meant.
    return declared(reading)
        .filter(symbol -> symbol.kind().isLocal() && symbol.name().equals(name))
        .min(Comparator.comparingInt(one -> Math.abs(one.nameSpan().start() - use.word().start())))
        .orElse(null);
  }

  private Symbols.Occurrence inData(Symbols.Occurrence written) {
    if (written.role() == Symbols.Role.FIELD) {
      return new Symbols.Occurrence(
          written.span(), written.name(), written.role(), fields.get(written.name()));
    }
    Symbol symbol = globals.get(written.name());
    boolean fits =
        symbol != null
            && (written.role() == Symbols.Role.DECLARATION
                ? symbol.kind() == Symbol.Kind.PARAM || symbol.kind() == Symbol.Kind.ENUM
                : symbol.kind() == Symbol.Kind.ENUM_VALUE);
    return new Symbols.Occurrence(
        written.span(), written.name(), written.role(), fits ? symbol : null);
  }

  private static Stream<Symbol> declared(Reading reading) {
    return reading.mentions.stream().flatMap(mention -> Stream.ofNullable(mention.declared()));
  }

  private static boolean isGlobal(Symbol symbol) {
    return symbol.kind().isGlobal();
  }
}
