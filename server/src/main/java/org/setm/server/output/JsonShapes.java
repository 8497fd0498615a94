package org.setm.server.output;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Analysis;
import org.setm.dsl.analysis.Findings;
import org.setm.dsl.ground.Environment;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.ground.Value;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Type;
import org.setm.dsl.report.Score;
import org.setm.dsl.report.Sentence;
import org.setm.dsl.report.Solutions;
import org.setm.dsl.report.SolvedForms;
import org.setm.dsl.report.TermText;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Sheet;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.DeltaRational;
import org.setm.engine.base.Fractions;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Variable;
import org.setm.engine.reduce.Bounds;
import org.setm.engine.search.ObjectiveBounds;

/** The shapes that the contract gives to values, bounds and diagnostics, for {@link Json}. */
public final class JsonShapes {
  private static final long MOST_MEMBERS = 10_000_000;

  private JsonShapes() {}

  public static List<?> diagnostics(List<Problem> problems) {
    return problems.stream().map(JsonShapes::diagnostic).toList();
  }

  /** {@code model} is where the error points if a set is too large to list. */
  public static Map<String, @Nullable Object> solution(
      List<Solutions.Entry> entries, Source model) {
    Map<String, @Nullable Object> solution = new LinkedHashMap<>();
    for (Solutions.Entry entry : entries) {
      try {
        solution.put(entry.name(), value(entry.value(), entry.type()));
      } catch (ArithmeticException tooMany) {
        String message =
            "a set in `"
                + entry.name()
                + "` has more than "
                + Words.number(MOST_MEMBERS)
                + " members, too many to list in JSON";
        throw new ProblemException(Code.TOO_LARGE, model.span(0, 0), message);
      }
    }
    return solution;
  }

  /** The constant ones among the generator values around a constraint. */
  public static Map<String, @Nullable Object> bindings(@Nullable Environment innermost) {
    Map<String, @Nullable Object> bindings = new LinkedHashMap<>();
    for (Environment bound : Environment.known(innermost)) {
      bindings.put(bound.binding().name(), value(bound.value(), bound.binding().type()));
    }
    return bindings;
  }

  /** The bounds of each variable after a reduction, and none if that found a contradiction. */
  public static Map<String, Map<String, @Nullable Object>> reduced(Analysis analysis) {
    GroundModel ground = requireNonNull(analysis.ground());
    Bounds bounds = requireNonNull(analysis.reduction()).bounds();
    SolvedForms forms = new SolvedForms(ground, bounds);
    Map<String, Map<String, @Nullable Object>> shapes = new LinkedHashMap<>();
    for (Variable variable :
        analysis.isRefuted() ? List.<Variable>of() : ground.model().variables()) {
      Place.OfVariable place = (Place.OfVariable) variable.origin();
      Map<String, @Nullable Object> shape = bounds(variable.term(), place.type(), bounds);
      forms.of(variable.term(), Integer.MAX_VALUE).ifPresent(form -> shape.put("equals", form));
      shapes.put(TermText.key(place), shape);
    }
    return shapes;
  }

  public static Map<String, @Nullable Object> bounds(Term variable, Type type, Bounds bounds) {
    if (variable instanceof SetTerm set) {
      return Json.object(
          "lower", ranges(bounds.lower(set), type.element()),
          "upper", ranges(bounds.upper(set), type.element()),
          "size", List.of(bounds.minSize(set), bounds.maxSize(set)));
    } else if (variable instanceof RealTerm real) {
      DeltaRational low = bounds.interval(real).low();
      DeltaRational high = bounds.interval(real).high();
      return Json.object(
          "min",
          low == null ? null : ValueText.fraction(low.value()),
          "max",
          high == null ? null : ValueText.fraction(high.value()),
          "minExcluded",
          low != null && !low.isExact(),
          "maxExcluded",
          high != null && !high.isExact());
    } else if (variable instanceof IntTerm number) {
      return Json.object("domain", ranges(bounds.domain(number), type));
    }
    return Json.object(
        "domain",
        bounds.isFixed(variable)
            ? List.of(bounds.isTrue((BoolTerm) variable))
            : List.of(false, true));
  }

  /**
   * The {@code objective}, {@code bound} and {@code gap}, each null if it is unknown. With {@code
   * asText}, integers are strings too. With several priorities, the first two are lists.
   */
  public static Map<String, @Nullable Object> score(Score score, boolean asText) {
    return Json.object(
        "objective", byLevel(score, asText, ObjectiveBounds::objective),
        "bound", byLevel(score, asText, ObjectiveBounds::bound),
        "gap", score.gap());
  }

  /** One number of a score, or a list of them if it has several priorities. */
  static @Nullable Object byLevel(
      Score score, boolean asText, Function<ObjectiveBounds, @Nullable BigFraction> part) {
    List<@Nullable Object> numbers = new ArrayList<>();
    for (Score level : score.levels()) {
      BigFraction value = part.apply(level.standing());
      numbers.add(value == null ? null : number(value, asText || level.priority().isRational()));
    }
    return !score.isRanked()
        ? numbers.get(0)
        : numbers.stream().allMatch(Objects::isNull) ? null : numbers;
  }

  /** A string such as "1/2" for a rational, and else an integer of any size. */
  static Object number(BigFraction value, boolean isRational) {
    return isRational ? ValueText.fraction(value) : Fractions.top(value);
  }

  /** In the words of the {@code solve} object. */
  public static String status(Findings findings) {
    return findings.status() == Findings.Status.UNSATISFIABLE
        ? "unsatisfiable"
        : findings.status().hasSolution() ? "satisfiable" : "unknown";
  }

  public static List<?> reasons(List<Sentence> sentences) {
    return sentences.stream()
        .map(
            sentence ->
                Json.object(
                    "text",
                    sentence.text(),
                    "by",
                    sentence.bySearch() ? "search" : "rules",
                    "lines",
                    linesOf(sentence).map(Span::line).toList(),
                    "files",
                    linesOf(sentence).map(span -> span.source().name()).toList(),
                    "because",
                    reasons(sentence.because())))
        .toList();
  }

  private static Stream<Span> linesOf(Sentence sentence) {
    return sentence.parts().stream()
        .filter(Sentence.Line.class::isInstance)
        .map(line -> ((Sentence.Line) line).span());
  }

  private static Map<String, @Nullable Object> diagnostic(Problem problem) {
    Map<String, @Nullable Object> diagnostic = place(problem.span());
    diagnostic.putAll(
        Json.object(
            "severity",
            problem.code().severity().label(),
            "code",
            problem.code().label(),
            "message",
            problem.message()));
    if (!problem.notes().isEmpty()) {
      diagnostic.put("related", problem.notes().stream().map(JsonShapes::related).toList());
    }
    return diagnostic;
  }

  private static Map<String, @Nullable Object> related(Problem.Note note) {
    Map<String, @Nullable Object> related = place(note.span());
    related.put("message", note.message());
    return related;
  }

  private static Map<String, @Nullable Object> place(Span span) {
    Map<String, @Nullable Object> place =
        Json.object("file", span.source().name(), "line", span.line(), "column", span.column());
    Sheet sheet = span.source().sheet();
    if (sheet != null) {
      place.put("sheet", sheet.name());
      place.put("cell", Sheet.cellName(span.line(), span.column()));
    }
    return place;
  }

  private static @Nullable Object value(@Nullable Value value, Type type) {
    if (value instanceof Value.Array array) {
      List<@Nullable Object> entries = new ArrayList<>();
      array.entries().forEach(entry -> entries.add(value(entry, type.element())));
      return entries;
    } else if (value instanceof Value.Tuple tuple && type instanceof Type.TupleOf fields) {
      return tuple(tuple, fields);
    } else if (value instanceof Value.Members set) {
      return members(set.members(), type.element());
    } else if (value != null && type == Basic.RATIONAL) {
      return ValueText.of(value, type, 0, ValueText::fraction);
    } else if (value instanceof Value.Truth truth) {
      return type == Basic.BOOL
          ? truth.term().isTrue()
          : element(truth.term().isTrue() ? 1 : 0, type);
    }
    return value instanceof Value.Whole whole ? element(whole.value(), type) : null;
  }

  private static Object tuple(Value.Tuple tuple, Type.TupleOf type) {
    List<@Nullable Object> fields = new ArrayList<>();
    tuple.fields().forEach(field -> fields.add(value(field, type.typeAt(fields.size()))));
    if (!type.isNamed()) {
      return fields;
    }
    Map<String, @Nullable Object> named = new LinkedHashMap<>();
    type.names().forEach(name -> named.put(name, fields.get(named.size())));
    return named;
  }

  private static List<?> members(IntSet set, Type type) {
    if (set.size() > MOST_MEMBERS) {
      throw new ArithmeticException("too many members");
    }
    return Arrays.stream(set.toArray()).mapToObj(member -> element(member, type)).toList();
  }

  private static List<?> ranges(IntSet set, Type type) {
    return type instanceof Type.Enumeration
        ? members(set, type)
        : IntStream.range(0, set.rangeCount())
            .mapToObj(i -> List.of(set.low(i), set.high(i)))
            .toList();
  }

  private static Object element(long value, Type type) {
    return type instanceof Type.Enumeration names ? names.valueAt(value) : value;
  }
}
