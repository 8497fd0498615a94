package org.setm.dsl.type;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.setm.dsl.grammar.ast.EnumDecl;
import org.setm.dsl.grammar.ast.Statement;
import org.setm.dsl.io.data.Cell;
import org.setm.dsl.io.data.DataFormat;
import org.setm.dsl.io.data.Datum;
import org.setm.dsl.parse.Syntax;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Symbol;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Span;

/** The enums of a model, with the values that it lists or is given. */
final class Enums {
  private record Listed(String name, Span span) {}

  private record Values(int namesakesBefore, String name, List<String> names)
      implements Memo.Key<Type.Enumeration> {}

  private final Syntax model;
  private final List<Type.Enumeration> inOrder = new ArrayList<>();
  private final Supplies supplies;
  private final Map<EnumDecl, Type.Enumeration> types = new HashMap<>();
  private final Map<String, List<Type>> owners = new HashMap<>();
  private final List<Symbol> suppliedValues = new ArrayList<>();
  private final Map<String, List<String>> byFoldedName = new HashMap<>();
  private final Set<Type> unlisted = new HashSet<>();
  private final Map<Type, Span> origins = new HashMap<>();
  private boolean complete = true;

  Enums(Syntax model, Supplies supplies, Problems problems) {
    this.model = model;
    this.supplies = supplies;
    for (Statement statement : model.statements()) {
      if (statement instanceof EnumDecl declared) {
        complete &= problems.succeeds(() -> declare(declared));
      }
    }
    supplies.settle(this);
  }

  /** False if some enum's values are missing, so that any unknown name might be one of them. */
  boolean isComplete() {
    return complete;
  }

  Type.Enumeration typeOf(EnumDecl declared) {
    Type.Enumeration type = types.get(declared);
    if (type == null) {
      throw ProblemException.alreadyReported();
    }
    return type;
  }

  /** The values that data or the command line gave. */
  List<Symbol> suppliedValues() {
    return List.copyOf(suppliedValues);
  }

  /** The place of the first value of an enum that the model does not list. */
  Optional<Span> origin(Type type) {
    return Optional.ofNullable(origins.get(type));
  }

  Set<String> valueNames() {
    return owners.keySet();
  }

  /** The enums that have a value of this name. Data may give one to several. */
  List<Type> owners(String name) {
    return owners.getOrDefault(name, List.of());
  }

  /** Whether its values come from outside the model. */
  boolean isSupplied(Type type) {
    return unlisted.contains(type);
  }

  Optional<Expr> value(String name, Span span) {
    return value(name, span, Basic.NOTHING);
  }

  /** The value in the wanted enum, or else in the first that has it. */
  Optional<Expr> value(String name, Span span, Type wanted) {
    return (owners(name).contains(wanted) ? Optional.of(wanted) : owners(name).stream().findFirst())
        .map(Type.Enumeration.class::cast)
        .map(type -> Expr.literal(span, type, new Form.Whole(type.positionOf(name).orElseThrow())));
  }

  /** All that the checking of data can learn from it. */
  List<Object> state() {
    return List.of(List.copyOf(inOrder), complete);
  }

  /** The one value of the type that a cell names, if case and spaces need not agree. */
  Optional<String> spelling(String written, Type type) {
    Predicate<String> fits =
        name -> owners.containsKey(name) && (type == Basic.NOTHING || owners(name).contains(type));
    if (fits.test(written)) {
      return Optional.of(written);
    }
    List<String> alike =
        byFoldedName.getOrDefault(Cell.folded(written), List.of()).stream()
            .filter(fits)
            .distinct()
            .toList();
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  Optional<Type.Enumeration> named(String name) {
    return types.values().stream().filter(type -> type.name().equals(name)).findFirst();
  }

  private void declare(EnumDecl declared) {
    List<String> names = new ArrayList<>();
    List<Listed> supplied = declared.isListed() ? List.of() : supplied(declared);
    if (declared.isListed()) {
      declared.getValues().forEach(value -> names.add(value.getName()));
    } else {
      Map<String, Span> places = new HashMap<>();
      for (Listed value : supplied) {
        Span first = places.putIfAbsent(value.name, value.span);
        if (first != null) {
          throw Globals.duplicate(value.name, value.span, first);
        }
        names.add(value.name);
      }
    }
    // An enum that has not changed stays the same type, so that what was made with it still fits.
    String own = declared.getName();
    int namesakes = (int) inOrder.stream().filter(one -> one.name().equals(own)).count();
    Type.Enumeration type =
        supplies
            .memo()
            .get(new Values(namesakes, own, names), () -> new Type.Enumeration(own, names));
    inOrder.add(type);
    types.put(declared, type);
    if (!declared.isListed()) {
      unlisted.add(type);
      supplied.stream().findFirst().ifPresent(first -> origins.put(type, first.span));
    }
    for (Listed value : supplied) {
      suppliedValues.add(
          new Symbol(
              value.name, Symbol.Kind.ENUM_VALUE, value.span, value.span, "", type, List.of()));
    }
    for (String name : names) {
      owners.computeIfAbsent(name, value -> new ArrayList<>(1)).add(type);
      byFoldedName.computeIfAbsent(Cell.folded(name), folded -> new ArrayList<>()).add(name);
    }
  }

  private List<Listed> supplied(EnumDecl declared) {
    Optional<Supplies.Definition> definition = supplies.definition(declared);
    if (definition.isPresent()) {
      Syntax syntax = definition.get().syntax();
      return ((EnumDecl) definition.get().statement())
          .getValues().stream()
              .map(value -> new Listed(value.getName(), syntax.span(value)))
              .toList();
    }
    Datum given =
        supplies
            .datum(declared)
            .or(() -> supplies.labels(declared))
            .orElseThrow(() -> supplies.missing(declared, "{a,b}"));
    List<Listed> values = new ArrayList<>();
    for (Datum written : items(declared, given.withoutTag("set"))) {
      Datum item =
          written instanceof Cell cell && !cell.isEmpty()
              ? new Datum.Text(cell.span(), cell.value())
              : written;
      if (!(item.withoutTag("e") instanceof Datum.Text text) || text.value().isEmpty()) {
        throw notNames(declared, item);
      }
      values.add(new Listed(text.value(), text.span()));
    }
    return values;
  }

  private List<? extends Datum> items(EnumDecl declared, Datum list) {
    if (list instanceof Datum.Sequence sequence) {
      return sequence.items();
    } else if (list instanceof Datum.Members set) {
      return set.items();
    } else if (list instanceof Cell cell) {
      return cell.members(whole -> false);
    }
    throw notNames(declared, list);
  }

  private ProblemException notNames(EnumDecl declared, Datum found) {
    String kind =
        found instanceof Datum.Text text && text.value().isEmpty()
            ? "an empty string"
            : found.kind();
    return new ProblemException(
        new Problem(
                Code.DATA,
                found.span(),
                "the enum `"
                    + declared.getName()
                    + "` takes a list of "
                    + (DataFormat.of(found.span().source()) == DataFormat.JSON
                        ? "strings"
                        : "names")
                    + ", but this is "
                    + kind)
            .noting(model.nameSpan(declared), "it is declared here"));
  }
}
