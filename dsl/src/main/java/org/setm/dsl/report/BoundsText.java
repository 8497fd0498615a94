package org.setm.dsl.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.parse.Names;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Words;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.RealOp;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.reduce.Bounds;

/** Writes what is known about a variable. */
public final class BoundsText {
  private static final int MOST_ITEMS = 40;

  /** So few values of an enum are always listed, and never told by what is missing. */
  private static final int MOST_PLAIN = 10;

  /** One side of a variable's bounds, such as "may hold", and its value. */
  public record Facet(String label, String value) {
    @Override
    public String toString() {
      return label + " " + value;
    }
  }

  private BoundsText() {}

  /** What a set must hold, what it may hold and its size; or the values of any other variable. */
  public static List<Facet> facets(Term variable, Type type, Bounds bounds) {
    return facets(variable, type, bounds, MOST_ITEMS);
  }

  /** The same facets, as the declaration states them. */
  public static List<Facet> declared(Term variable, Type type) {
    if (variable.op() instanceof SetOp.Unknown set) {
      return ofSet(set.declared(), set.declared().upper(), type, MOST_ITEMS);
    } else if (variable.op() instanceof RealOp.Unknown real) {
      return mayBe(LinearText.interval(real.declared()));
    }
    return variable.op() instanceof IntOp.Unknown number
        ? ofNumber(number.domain(), number.domain(), type, MOST_ITEMS)
        : mayBe("{false, true}");
  }

  /** "S = {1, 2}", "x in 1..5", "S: must hold {1}, may hold {1..4}, size 1..2". */
  public static String line(Term variable, Place.OfVariable place, Bounds bounds, int mostItems) {
    return TermText.name(place) + predicate(variable, place.type(), bounds, mostItems);
  }

  /** What follows the name in a {@link #line}. */
  public static String predicate(Term term, Type type, Bounds bounds, int mostItems) {
    List<Facet> facets = facets(term, type, bounds, mostItems);
    if (term instanceof SetTerm && !bounds.isFixed(term)) {
      return ": " + facets.stream().map(Facet::toString).collect(Collectors.joining(", "));
    }
    String values = facets.get(0).value;
    return (bounds.isFixed(term)
            ? " = "
            : term instanceof RealTerm && !values.contains("..")
                ? ": "
                : values.startsWith("all ") ? ": may be " : " in ")
        + values;
  }

  /** The same, but for an open set only what differs from its declaration. */
  public static String change(Term variable, Type type, Bounds bounds, int mostItems) {
    if (!(variable.op() instanceof SetOp.Unknown set) || bounds.isFixed(variable)) {
      return predicate(variable, type, bounds, mostItems);
    }
    SetBounds now = bounds.of((SetTerm) variable);
    SetBounds declared = set.declared();
    boolean[] changed = {
      !now.lower().equals(declared.lower()),
      !now.upper().equals(declared.upper()),
      now.minSize() > Math.max(declared.minSize(), now.lower().size())
          || now.maxSize() < Math.min(declared.maxSize(), now.upper().size())
    };
    List<Facet> facets = facets(variable, type, bounds, mostItems);
    return IntStream.range(0, changed.length)
        .filter(i -> changed[i])
        .mapToObj(i -> facets.get(i).toString())
        .collect(Collectors.joining(", ", ": ", ""));
  }

  public static List<Facet> facets(Term variable, Type type, Bounds bounds, int mostItems) {
    if (variable instanceof SetTerm set) {
      return ofSet(bounds.of(set), set.extent(), type, mostItems);
    } else if (variable instanceof IntTerm number) {
      return ofNumber(bounds.domain(number), number.extent(), type, mostItems);
    } else if (variable instanceof RealTerm real) {
      return mayBe(LinearText.interval(bounds.interval(real)));
    }
    return mayBe(
        bounds.isFixed(variable)
            ? Boolean.toString(bounds.isTrue((BoolTerm) variable))
            : "{false, true}");
  }

  private static List<Facet> ofSet(SetBounds set, IntSet declared, Type type, int mostItems) {
    return List.of(
        new Facet("must hold", values(set.lower(), declared, type.element(), mostItems)),
        new Facet("may hold", values(set.upper(), declared, type.element(), mostItems)),
        new Facet(
            "size",
            set.minSize() == set.maxSize()
                ? Long.toString(set.minSize())
                : set.minSize() + ".." + set.maxSize()));
  }

  private static List<Facet> ofNumber(IntSet domain, IntSet declared, Type type, int mostItems) {
    if (domain.isSingleton()) {
      return mayBe(ValueText.element(domain.min(), type));
    }
    return mayBe(
        domain.rangeCount() == 1 && !(type instanceof Type.Enumeration)
            ? ValueText.brief(domain, type)
            : values(domain, declared, type, mostItems));
  }

  /** "{a, b}", or "all but R12, R20" if far fewer values of an enum are missing than are there. */
  static String values(IntSet values, IntSet declared, Type type, int mostItems) {
    String listed = ValueText.set(values, type, mostItems);
    if (!(type instanceof Type.Enumeration names) || values.size() <= MOST_PLAIN) {
      return listed;
    }
    boolean isCut = listed.endsWith(", ...}");
    for (IntSet whole : List.of(names.all(), declared)) {
      IntSet missing = whole.minus(values);
      if (missing.isEmpty() && whole.equals(names.all())) {
        return isCut ? "all of " + Names.write(names.name()) : listed;
      } else if (!missing.isEmpty()
          && 2 * missing.size() <= values.size()
          && whole.containsAll(values)) {
        String others = ValueText.set(missing, type, mostItems);
        return (whole.equals(names.all()) ? "all but " : "all declared but ")
            + (others.endsWith(", ...}") ? Words.number(missing.size()) + ": " : "")
            + others.substring(1, others.length() - 1);
      }
    }
    return isCut
        ? listed.substring(0, listed.length() - 1)
            + " ("
            + Words.number(values.size())
            + " in all)}"
        : listed;
  }

  private static List<Facet> mayBe(String values) {
    return List.of(new Facet("may be", values));
  }
}
