package org.setm.dsl.ground;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.Words;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Covers;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Logic;
import org.setm.engine.model.SetAlgebra;

/** The built-in conditions that take several arrays, and the number of values in one. */
final class GlobalConstraints {
  /**
   * Integers with more values than this together are compared in pairs, not gathered into a set.
   */
  private static final long MOST_GATHERED = 1_000_000;

  private static final long MOST_GATHERED_EACH = 2048;

  private final Context context;
  private final Logic logic;
  private final Numbers numbers;
  private final Operators operators;

  GlobalConstraints(Context context, Operators operators) {
    this.context = context;
    this.logic = context.logic;
    this.numbers = context.numbers;
    this.operators = operators;
  }

  BoolTerm cover(Form.Apply call, List<Value> arguments) {
    return logic.and(needs(call, arguments).stream().map(Covers.Need::met).toList());
  }

  /**
   * The parts of a {@code cover}. The first, with no elements, says that only indices of the sets
   * are chosen.
   */
  List<Covers.Need> needs(Form.Apply call, List<Value> arguments) {
    Expr written = call.operands().get(1);
    Value.Array array = Context.positional(arguments.get(1), written.span(), "`cover`");
    List<IntSet> sets =
        array.entries().stream()
            .map(set -> Context.constantSet(set, written, "the sets of a `cover`"))
            .toList();
    IntSet universe =
        Context.constantSet(arguments.get(2), call.operands().get(2), "what a `cover` covers");
    Value chosen = arguments.get(0);
    IntSet stray = Context.extent(chosen).minus(array.indices());
    if (!stray.isEmpty() && call.operands().get(0).constant()) {
      throw new ProblemException(
          Code.UNDEFINED,
          call.operands().get(0).span(),
          "the index "
              + ValueText.element(stray.min(), call.operands().get(0).type().element())
              + " is outside "
              + written.span().quoted());
    }
    List<BoolTerm> picks =
        Arrays.stream(array.indices().toArray())
            .mapToObj(index -> operators.member(new Value.Whole(index), chosen))
            .toList();
    List<Covers.Need> needs = new ArrayList<>();
    needs.add(
        new Covers.Need(
            IntSet.EMPTY,
            stray.isEmpty()
                ? logic.constant(true)
                : context
                    .terms
                    .sets()
                    .subset(context.set(chosen), context.terms.sets().constant(array.indices()))));
    needs.addAll(context.terms.covers().needs(picks, sets, universe));
    return needs;
  }

  Value countValues(Entries entries, Span span) {
    List<Value> values = entries.values();
    if (values.stream().allMatch(Context::isInteger)) {
      List<IntTerm> integers = values.stream().map(numbers::integer).toList();
      if (integers.stream().allMatch(one -> one.extent().size() <= MOST_GATHERED_EACH)
          && integers.stream().mapToLong(one -> one.extent().size()).sum() <= MOST_GATHERED) {
        SetAlgebra sets = context.terms.sets();
        return Value.of(
            context
                .terms
                .arithmetic()
                .size(
                    sets.union(
                        IntStream.range(0, values.size())
                            .mapToObj(
                                i ->
                                    sets.ifElse(
                                        entries.presence().get(i),
                                        sets.singleton(integers.get(i)),
                                        sets.constant(IntSet.EMPTY)))
                            .toList())));
      }
    }
    List<Value> firsts = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      List<BoolTerm> isFirst = new ArrayList<>(List.of(entries.presence().get(i)));
      for (int j = 0; j < i; j++) {
        context.limits.countBinding(span);
        isFirst.add(
            logic
                .and(entries.presence().get(j), operators.equal(values.get(j), values.get(i), span))
                .not());
      }
      firsts.add(new Value.Truth(logic.and(isFirst)));
    }
    return numbers.sum(firsts);
  }

  BoolTerm table(Form.Apply call, List<Value> arguments) {
    List<Value> values = inOrder(call, arguments, 0, "`table`");
    Span span = call.operands().get(1).span();
    List<List<Long>> plain = new ArrayList<>();
    List<BoolTerm> matches = new ArrayList<>();
    boolean integers = values.stream().allMatch(Context::isInteger);
    int number = 0;
    for (Value entry : Context.positional(arguments.get(1), span, "`table`").entries()) {
      List<Value> row = Entries.of(entry, span, context).inOrder(span, "`table`");
      number++;
      if (row.size() != values.size()) {
        throw new ProblemException(
            Code.TYPE,
            span,
            "each row of a `table` needs "
                + Words.count(values.size(), "entry", "entries")
                + " here, but row "
                + Words.number(number)
                + " has "
                + Words.number(row.size()));
      } else if (integers
          && row.stream()
              .allMatch(one -> Context.isInteger(one) && numbers.integer(one).isConstant())) {
        plain.add(row.stream().map(one -> numbers.integer(one).extent().min()).toList());
      } else {
        matches.add(operators.equal(Value.Array.of(values), Value.Array.of(row), span));
      }
    }
    if (integers) {
      matches.add(
          context.terms.comparisons().table(values.stream().map(numbers::integer).toList(), plain));
    }
    return logic.or(matches);
  }

  BoolTerm cumulative(Form.Apply call, List<Value> arguments) {
    List<List<IntTerm>> lists =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    inOrder(call, arguments, i, "`cumulative`").stream()
                        .map(numbers::integer)
                        .toList())
            .toList();
    for (int i = 1; i < 3; i++) {
      if (lists.get(i).size() != lists.get(0).size()) {
        Span span = call.operands().get(i).span();
        throw new ProblemException(
            Code.TYPE,
            span,
            "`cumulative` has "
                + Words.count(lists.get(0).size(), "start", "starts")
                + ", but "
                + span.quoted()
                + " has "
                + Words.count(lists.get(i).size(), "entry", "entries"));
      }
    }
    return context
        .terms
        .comparisons()
        .cumulative(lists.get(0), lists.get(1), lists.get(2), numbers.integer(arguments.get(3)));
  }

  private List<Value> inOrder(
      Form.Apply call, List<Value> arguments, int position, String function) {
    Span span = call.operands().get(position).span();
    return Entries.of(arguments.get(position), span, context).inOrder(span, function);
  }
}
