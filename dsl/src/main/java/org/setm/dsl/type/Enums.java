package org.setm.dsl.type;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.setm.dsl.data.Datum;
import org.setm.dsl.grammar.ast.EnumDecl;
import org.setm.dsl.grammar.ast.Statement;
import org.setm.dsl.parse.Syntax;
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

  private final Syntax model;
  private final Supplies supplies;
  private final Map<EnumDecl, Type.Enumeration> types = new HashMap<>();
  private final Map<String, Type.Enumeration> owners = new HashMap<>();
  private final List<Symbol> suppliedValues = new ArrayList<>();
  private boolean complete = true;

  /** {@code claim} takes each value that comes from outside the model, and refuses a taken name. */
  Enums(Syntax model, Supplies supplies, BiConsumer<String, Span> claim, Problems problems) {
    this.model = model;
    this.supplies = supplies;
    for (Statement statement : model.parsed().file().getStatements()) {
      if (statement instanceof EnumDecl declared) {
        complete &= problems.succeeds(() -> declare(declared, claim));
      }
    }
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

  Set<String> valueNames() {
    return owners.keySet();
  }

  Optional<Expr> value(String name, Span span) {
    return Optional.ofNullable(owners.get(name))
        .map(type -> Expr.literal(span, type, new Form.Whole(type.positionOf(name).orElseThrow())));
  }

  /** The value that a string in the data names, which makes that string a use of it. */
  Optional<Expr> read(Datum.Text text) {
    supplies.readAsEnumValue(text);
    return value(text.value(), text.span());
  }

  private void declare(EnumDecl declared, BiConsumer<String, Span> claim) {
    List<String> names = new ArrayList<>();
    List<Listed> supplied = declared.isListed() ? List.of() : supplied(declared);
    if (declared.isListed()) {
      declared.getValues().forEach(value -> names.add(value.getName()));
    } else {
      for (Listed value : supplied) {
        claim.accept(value.name, value.span);
        names.add(value.name);
      }
    }
    Type.Enumeration type = new Type.Enumeration(declared.getName(), names);
    types.put(declared, type);
    for (Listed value : supplied) {
      suppliedValues.add(
          new Symbol(
              value.name, Symbol.Kind.ENUM_VALUE, value.span, value.span, "", type, List.of()));
    }
    names.forEach(name -> owners.putIfAbsent(name, type));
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
    Datum given = supplies.datum(declared).orElseThrow(() -> supplies.missing(declared, "{a,b}"));
    Datum list = given.withoutTag("set");
    if (!(list instanceof Datum.Sequence sequence)) {
      throw notNames(declared, list);
    }
    List<Listed> values = new ArrayList<>();
    for (Datum item : sequence.items()) {
      if (!(item.withoutTag("e") instanceof Datum.Text text) || text.value().isEmpty()) {
        throw notNames(declared, item);
      }
      values.add(new Listed(text.value(), text.span()));
    }
    return values;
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
                    + "` takes a list of strings, but this is "
                    + kind)
            .noting(model.nameSpan(declared), "it is declared here"));
  }
}
