package org.setm.dsl.io.data;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.setm.dsl.io.data.DznTokens.Kind;
import org.setm.dsl.parse.Names;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Typography;
import org.setm.dsl.source.Words;

/** Reads the assignments of a MiniZinc data file. Their values are literals, and arithmetic. */
final class DznData {
  private static final int DEEPEST = 1000;
  private static final int MOST_INDICES = 6;
  private static final List<Set<String>> OPERATORS =
      List.of(Set.of("+", "-"), Set.of("*", "/", "div", "mod"));

  private final Source source;
  private final DznTokens tokens;
  private int depth;

  /** The name whose value is being read. */
  private Datum assigned;

  DznData(Source source) {
    this.source = source;
    tokens = new DznTokens(source);
    assigned = new Datum.Nothing(source.span(0, 0));
  }

  /** If the file does not even start with {@code name =}, the error is at {@code mention}. */
  List<Datum.Field> read(Span mention) {
    if (!startsAsData()) {
      throw new ProblemException(
          Code.DATA,
          mention,
          "`" + source.name() + "` should hold MiniZinc assignments, like `n = 8;`");
    }
    List<Datum.Field> fields = new ArrayList<>();
    tokens.next();
    while (tokens.kind() != Kind.END) {
      if (tokens.kind() != Kind.NAME) {
        throw tokens.unexpected("a name");
      }
      Datum.Text key = name(tokens.next());
      assigned = key;
      tokens.expect("=", "`=` after the name");
      fields.add(new Datum.Field(key, value()));
      if (tokens.kind() != Kind.END) {
        tokens.expect(";", "`;` after the value of `" + key.value() + "`");
      }
    }
    return fields;
  }

  private boolean startsAsData() {
    DznTokens first = new DznTokens(source);
    try {
      first.next();
      Kind kind = first.kind();
      first.next();
      return kind == Kind.END || (kind == Kind.NAME && first.at("="));
    } catch (ProblemException notData) {
      return false;
    }
  }

  private Datum value() {
    Span first = tokens.span();
    descend(first);
    Datum value = range();
    if (tokens.at("union") || tokens.at("∪")) {
      List<Datum> members = new ArrayList<>(operand(value));
      while (tokens.take("union") || tokens.take("∪")) {
        members.addAll(operand(range()));
      }
      value = new Datum.Members(tokens.since(first), members);
    }
    if (Stream.of("diff", "symdiff", "intersect").anyMatch(tokens::at)) {
      throw new ProblemException(
          Code.UNSUPPORTED,
          tokens.span(),
          "setm calculates only with numbers in a data file; write the result, or calculate it in the model");
    }
    depth--;
    return value;
  }

  private void descend(Span place) {
    if (++depth > DEEPEST) {
      throw new ProblemException(
          Code.TOO_LARGE, place, "this value is nested more than 1,000 levels deep");
    }
  }

  /** A run of the operators of one level, between operands of the next. */
  private Datum arithmetic(int level, Span first, Datum leftmost) {
    int outside = depth;
    Datum result = level == 0 ? arithmetic(1, first, leftmost) : leftmost;
    while (tokens.kind() != Kind.STRING
        && OPERATORS.get(level).contains(Typography.plainMinus(tokens.span().text()))) {
      descend(first);
      Span operator = tokens.next();
      if (operator.text().equals("+")
          && tokens.at("+")
          && operator.end() == tokens.span().start()) {
        throw new ProblemException(
            Code.UNSUPPORTED, operator, "setm does not read `++`; write the values out");
      }
      Datum right = level == 0 ? arithmetic(1, tokens.span(), atom()) : atom();
      result =
          new Datum.Calculation(
              tokens.since(first), Typography.plainMinus(operator.text()), result, right);
    }
    depth = outside;
    return result;
  }

  private static List<Datum> operand(Datum set) {
    if (set instanceof Datum.Members members) {
      return members.items();
    } else if (set instanceof Datum.Text) {
      return List.of(set);
    }
    throw DznTokens.invalid(set.span(), "`union` takes sets, but this is " + set.kind());
  }

  private Datum range() {
    Span first = tokens.span();
    Datum low = arithmetic(0, first, atom());
    if (!tokens.atRange()) {
      return low;
    }
    String operator = tokens.next().text();
    Datum high = arithmetic(0, tokens.span(), atom());
    List<Datum> ends =
        List.of(
            operator.startsWith("<") ? byOne(low, "+") : low,
            operator.endsWith("<") ? byOne(high, "-") : high);
    Span span = tokens.since(first);
    return new Datum.Members(span, List.of(new Datum.Sequence(span, ends)));
  }

  private static Datum byOne(Datum end, String operator) {
    return new Datum.Calculation(
        end.span(), operator, end, new Datum.Numeral(end.span(), BigDecimal.ONE));
  }

  private Datum atom() {
    Span first = tokens.span();
    if (tokens.take("{")) {
      List<Datum> members = values();
      tokens.expect("}", "`,` or `}`");
      return new Datum.Members(tokens.since(first), members);
    } else if (tokens.take("[")) {
      Datum array = tokens.take("|") ? matrices(first) : line(first);
      tokens.expect("]", "`,` or `]`");
      return array;
    } else if (tokens.take("(")) {
      List<Datum> inner = new ArrayList<>(List.of(value()));
      if (tokens.take(",")) {
        inner.addAll(values());
      }
      tokens.expect(")", "`)`");
      return inner.size() == 1 ? inner.get(0) : new Datum.Sequence(tokens.since(first), inner);
    } else if (tokens.at("true") || tokens.at("false")) {
      return new Datum.Flag(first, tokens.next().text().equals("true"));
    } else if (tokens.kind() == Kind.STRING) {
      return DznStrings.read(tokens.next());
    } else if (tokens.kind() == Kind.NAME) {
      tokens.next();
      return tokens.take("(") ? call(first) : name(first);
    }
    return number(first);
  }

  private Datum number(Span first) {
    String sign = Typography.plainMinus(first.text());
    if (sign.equals("+") || sign.equals("-")) {
      tokens.next();
    } else {
      sign = "";
    }
    if (!sign.isEmpty() && (tokens.kind() == Kind.NAME || tokens.at("("))) {
      descend(first);
      Datum operand = atom();
      depth--;
      return new Datum.Calculation(
          tokens.since(first), sign, new Datum.Numeral(first, BigDecimal.ZERO), operand);
    } else if (tokens.kind() != Kind.NUMBER) {
      throw tokens.unexpected("a number, a name, a string, a set or an array");
    }
    String digits = tokens.next().text();
    int radix =
        digits.startsWith("0x") || digits.startsWith("0X") ? 16 : digits.startsWith("0o") ? 8 : 10;
    if (radix != 10 && digits.length() <= Datum.Numeral.MOST_DIGITS) {
      digits = new BigInteger(digits.substring(2), radix).toString();
    }
    return Datum.Numeral.of(tokens.since(first), sign + digits);
  }

  private Datum call(Span function) {
    if (Set.of("anon_enum", "_", "to_enum").contains(function.text())) {
      return anonymous(function);
    } else if (!function.text().matches("array[1-6]d")) {
      throw new ProblemException(
          Code.UNSUPPORTED,
          function,
          "setm reads only `array1d` to `array6d` in a data file, not "
              + function.quoted()
              + "; write the values out");
    }
    List<Datum> arguments = values();
    tokens.expect(")", "`,` or `)`");
    int rank = function.text().charAt("array".length()) - '0';
    Datum last =
        arguments.isEmpty() ? new Datum.Nothing(function) : arguments.get(arguments.size() - 1);
    if (last instanceof Datum.Sequence entries
        && (arguments.size() == rank + 1 || (rank == 1 && arguments.size() == 1))) {
      List<Datum> flat = new ArrayList<>();
      flatten(entries, flat);
      return arguments.size() == 1
          ? new Datum.Sequence(tokens.since(function), flat)
          : new Datum.Shaped(tokens.since(function), arguments.subList(0, rank), flat);
    }
    throw DznTokens.invalid(
        function,
        function.quoted()
            + " takes "
            + Words.count(rank, "index set", "index sets")
            + " and then an array");
  }

  /** The values of an enum that has no names for them, or one of those values. */
  private Datum anonymous(Span function) {
    List<Datum> arguments = values();
    tokens.expect(")", "`,` or `)`");
    Span span = tokens.since(function);
    boolean one = function.text().equals("to_enum");
    if (arguments.size() != (one ? 2 : 1)) {
      throw DznTokens.invalid(
          span, function.quoted() + " takes " + (one ? "an enum and a number" : "one argument"));
    }
    return one
        ? new Datum.Calculation(span, "to_enum", arguments.get(0), arguments.get(1))
        : new Datum.Calculation(span, "anon_enum", assigned, arguments.get(0));
  }

  private static void flatten(Datum datum, List<Datum> flat) {
    if (datum instanceof Datum.Sequence list) {
      list.items().forEach(item -> flatten(item, flat));
    } else {
      flat.add(datum);
    }
  }

  private List<Datum> values() {
    List<Datum> values = new ArrayList<>();
    while (!atClose()) {
      values.add(value());
      if (!tokens.take(",")) {
        break;
      }
    }
    return values;
  }

  private boolean atClose() {
    return tokens.at("]") || tokens.at("}") || tokens.at(")") || tokens.at("|");
  }

  /** {@code 1, 2} or {@code a: 1, b: 2}; and {@code 0: 1, 2}, which counts on from its index. */
  private Datum line(Span first) {
    List<Datum> keys = new ArrayList<>();
    List<Datum> items = new ArrayList<>();
    while (!atClose()) {
      Datum item = value();
      if (keys.size() == items.size() && tokens.take(":")) {
        keys.add(item);
        item = value();
      }
      items.add(item);
      if (!tokens.take(",")) {
        break;
      }
    }
    if (keys.size() == 1 && keys.get(0) instanceof Datum.Numeral from) {
      while (keys.size() < items.size()) {
        keys.add(new Datum.Numeral(from.span(), from.value().add(BigDecimal.valueOf(keys.size()))));
      }
    }
    return keys.size() == items.size()
            && !keys.isEmpty()
            && keys.get(0) instanceof Datum.Sequence tuple
        ? byTuples(tokens.since(first), tuple.items().size(), keys, items)
        : labelled(tokens.since(first), keys, items);
  }

  /** {@code (1, 1): 5, (1, 2): 6}, in which each entry is a part of the row of its first index. */
  private static Datum byTuples(Span span, int rank, List<Datum> keys, List<Datum> items) {
    List<Datum.Entry> parts = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      if (!(keys.get(i) instanceof Datum.Sequence key) || key.items().size() != rank) {
        throw DznTokens.invalid(
            keys.get(i).span(),
            "expected " + Words.count(rank, "index", "indices") + ", as the first entry has");
      } else if (rank < 2 || rank > MOST_INDICES) {
        throw DznTokens.invalid(
            key.span(), "a tuple of indices has 2 to " + MOST_INDICES + " of them");
      } else {
        Datum entry = items.get(i);
        for (int level = rank - 1; level > 0; level--) {
          entry =
              new Datum.Labelled(
                  span, List.of(new Datum.Entry(key.items().get(level), entry)), level < rank - 1);
        }
        parts.add(new Datum.Entry(key.items().get(0), entry));
      }
    }
    return new Datum.Labelled(span, parts, true);
  }

  /** What follows {@code [|}: rows, or in three dimensions {@code |rows|, |rows| |}. */
  private Datum matrices(Span first) {
    if (!tokens.take("|")) {
      return rows(first);
    }
    List<Datum> layers = new ArrayList<>();
    if (!tokens.at("]")) {
      do {
        layers.add(rows(tokens.span()));
      } while (tokens.take(",") && tokens.take("|") && !tokens.at("]"));
      tokens.take("|");
    }
    return new Datum.Sequence(tokens.since(first), layers);
  }

  /** Rows that each end in a bar. The first may be labels, {@code a: b:}, and each may have one. */
  private Datum rows(Span first) {
    List<Datum> across = List.of();
    List<Datum> down = new ArrayList<>();
    List<Datum> rows = new ArrayList<>();
    int width = 0;
    do {
      Span start = tokens.span();
      List<Datum> keys = new ArrayList<>();
      List<Datum> items = values();
      while (items.size() == 1 && tokens.take(":")) {
        keys.add(items.get(0));
        items = values();
      }
      if (items.isEmpty() && keys.isEmpty()) {
        throw tokens.unexpected("a row");
      } else if (items.isEmpty() && rows.isEmpty()) {
        across = keys;
      } else if (!rows.isEmpty() && items.size() != width) {
        throw DznTokens.invalid(
            tokens.since(start),
            "this row has "
                + Words.count(items.size(), "entry", "entries")
                + ", but the first has "
                + width);
      } else {
        width = items.size();
        down.addAll(keys);
        rows.add(labelled(tokens.since(start), across, items));
      }
      tokens.expect("|", "`,` or `|`");
    } while (!atClose() && !tokens.at(","));
    return labelled(tokens.since(first), down, rows);
  }

  private static Datum labelled(Span span, List<Datum> keys, List<Datum> items) {
    if (keys.isEmpty()) {
      return new Datum.Sequence(span, items);
    } else if (keys.size() != items.size()) {
      throw DznTokens.invalid(span, "either every entry has an index, or none");
    }
    return new Datum.Labelled(
        span,
        IntStream.range(0, keys.size())
            .mapToObj(i -> new Datum.Entry(keys.get(i), items.get(i)))
            .toList());
  }

  private static Datum.Text name(Span token) {
    return new Datum.Text(token, Names.read(token.text()));
  }
}
