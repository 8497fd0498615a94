package org.setm.dsl.verify;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Value;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.io.data.Datum;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Typography;
import org.setm.dsl.source.Words;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.Op;
import org.setm.engine.model.SetOp;

/** Reads the values of a model's variables from one entry of {@code solutions}. */
final class SolutionReader {
  private static final Pattern FRACTION =
      Pattern.compile(" *-?\\d+(\\.\\d+)? *(/ *0*[1-9]\\d* *)?");
  private static final int MOST_DECIMALS = 5000;

  private final Assignment values;

  private SolutionReader(GroundModel ground) {
    values = new Assignment(ground.model().variables().size());
  }

  /** Throws a {@link ProblemException} if a value is missing, unknown or of the wrong shape. */
  static Assignment read(Datum.Table solution, GroundModel ground) {
    SolutionReader reader = new SolutionReader(ground);
    Set<String> names = new LinkedHashSet<>();
    ground.values().keySet().stream()
        .filter(Declaration::isVariable)
        .forEach(variable -> names.add(variable.name()));
    ground.outputs().forEach(output -> names.add(output.name()));
    Map<String, Datum> given = new HashMap<>();
    for (Datum.Field field : solution.fields()) {
      String name = field.key().value();
      if (!names.contains(name)) {
        throw new ProblemException(
            Code.DATA,
            field.key().span(),
            "the model has no variable `" + name + "`" + Words.suggestion(name, names));
      }
      given.put(name, field.value());
    }
    ground
        .values()
        .forEach(
            (declaration, variables) -> {
              if (declaration.isVariable()) {
                Datum datum = given.get(declaration.name());
                if (datum == null) {
                  throw new ProblemException(
                      Code.DATA,
                      solution.span(),
                      "this solution has no value for `" + declaration.name() + "`");
                }
                reader.read(datum, variables, declaration.type(), declaration.name());
              }
            });
    return reader.values;
  }

  private void read(Datum datum, Value variables, Type type, String name) {
    if (variables instanceof Value.Array array) {
      List<Datum> items = items(datum, array, ((Type.ListOf) type).index(), name);
      for (int i = 0; i < items.size(); i++) {
        read(items.get(i), array.entries().get(i), type.element(), name);
      }
    } else if (variables instanceof Value.OpenSet set) {
      values.put(((SetOp.Unknown) set.term().op()).index(), members(datum, type.element(), name));
    } else if (variables instanceof Value.OpenInt number) {
      values.put(((IntOp.Unknown) number.term().op()).index(), element(datum, type, name));
    } else if (variables instanceof Value.OpenReal real) {
      values.put(((Op.Declared) real.term().op()).index(), rational(datum, name));
    } else if (datum instanceof Datum.Flag flag) {
      values.put(
          ((BoolOp.Unknown) ((Value.Truth) variables).term().op()).index(), flag.value() ? 1 : 0);
    } else {
      throw datum.unlike(name, type.singular());
    }
  }

  private static List<Datum> items(Datum datum, Value.Array array, Type index, String name) {
    int count = array.entries().size();
    if (datum instanceof Datum.Sequence list && list.items().size() == count) {
      return list.items();
    } else if (datum instanceof Datum.Sequence list) {
      throw new ProblemException(
          Code.DATA,
          datum.span(),
          "`"
              + name
              + "` needs "
              + Words.count(count, "entry", "entries")
              + " here, but has "
              + Words.number(list.items().size()));
    } else if (datum instanceof Datum.Table table && index instanceof Type.Enumeration) {
      NavigableMap<Long, Datum> entries = new TreeMap<>();
      table
          .fields()
          .forEach(field -> entries.put(element(field.key(), index, name), field.value()));
      if (IntSet.of(entries.keySet().stream().mapToLong(Long::longValue).toArray())
          .equals(array.indices())) {
        return List.copyOf(entries.values());
      }
      throw new ProblemException(
          Code.DATA,
          datum.span(),
          "`" + name + "` needs one entry for each of " + ValueText.brief(array.indices(), index));
    }
    throw datum.unlike(name, "a list");
  }

  private static BigFraction rational(Datum datum, String name) {
    String written = datum instanceof Datum.Text text ? Typography.plainMinus(text.value()) : "";
    if (FRACTION.matcher(written).matches()) {
      List<String> parts = Splitter.on('/').trimResults().splitToList(written);
      return exactly(new BigDecimal(parts.get(0)))
          .divide(parts.size() > 1 ? new BigInteger(parts.get(1)) : BigInteger.ONE);
    } else if (datum instanceof Datum.Numeral number
        && Math.abs(number.value().scale()) <= MOST_DECIMALS) {
      return exactly(number.value());
    }
    throw datum.unlike(name, "a number, or a fraction such as \"1/3\",");
  }

  private static BigFraction exactly(BigDecimal value) {
    return BigFraction.of(value.unscaledValue()).multiply(BigFraction.of(10).pow(-value.scale()));
  }

  private static IntSet members(Datum datum, Type element, String name) {
    if (!(datum.withoutTag("set") instanceof Datum.Sequence list)) {
      throw datum.unlike(name, "a list of its members");
    }
    return list.asSet(name, member -> element(member, element, name));
  }

  private static long element(Datum datum, Type type, String name) {
    if (type instanceof Type.Enumeration names
        && datum.withoutTag("e") instanceof Datum.Text text) {
      return names
          .positionOf(text.value())
          .orElseThrow(
              () ->
                  new ProblemException(
                      Code.DATA,
                      text.span(),
                      "in `"
                          + name
                          + "`, \""
                          + text.value()
                          + "\" is not "
                          + type.singular()
                          + Words.suggestion(text.value(), names.values())));
    } else if (type == Basic.INT && datum instanceof Datum.Numeral number && number.isWhole()) {
      return number.whole();
    }
    throw datum.unlike(name, type.singular());
  }
}
