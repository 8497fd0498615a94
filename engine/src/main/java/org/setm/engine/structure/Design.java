package org.setm.engine.structure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.Model;
import org.setm.engine.model.Op;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.SetTerm;

/**
 * A whole model as blocks of elements, both numbered from zero. It has exactly the model's
 * solutions.
 *
 * @param elements the value of each element
 * @param packings each as its rows
 */
public record Design(
    Model model,
    List<Long> elements,
    List<Block> blocks,
    List<Share> shares,
    List<List<List<Integer>>> packings,
    List<Common> commons) {

  /** The methods keep tables of all pairs of elements, and of all elements in all blocks. */
  private static final int MOST_ELEMENTS = 400;

  private static final int MOST_CELLS = 1_000_000;

  /** The bounds of one set variable. */
  public record Block(BitSet sure, BitSet possible, int least, int most) {}

  /** Each element is in so many of the blocks, which are in ascending order. */
  public record Share(List<Integer> blocks, int least, int most) {
    public boolean isPartition() {
      return least == 1 && most == 1;
    }
  }

  /** Two blocks, the lower first, and how many members they may have in common. */
  public record Common(int first, int second, IntSet allowed) {
    Common(List<Integer> two, IntSet allowed) {
      this(Collections.min(two), Collections.max(two), allowed);
    }
  }

  /**
   * Nothing, unless the model is set variables under packings, quotas, overlaps and what their
   * bounds say already. The bounds are those of a reduction without a conflict.
   */
  public static Optional<Design> of(Model model, Function<SetTerm, SetBounds> bounds) {
    if (!model.variables().stream().allMatch(one -> one.term() instanceof SetTerm)) {
      return Optional.empty();
    }
    List<SetTerm> sets = model.variables().stream().map(one -> (SetTerm) one.term()).toList();
    IntSet universe = IntSet.unionOf(sets.stream().map(SetTerm::extent).toList());
    if (sets.size() < 2
        || universe.size() > MOST_ELEMENTS
        || universe.size() * sets.size() > MOST_CELLS
        || sets.stream().allMatch(set -> bounds.apply(set).isFixed())) {
      return Optional.empty();
    }
    Map<SetTerm, Integer> numbers = new HashMap<>();
    sets.forEach(set -> numbers.put(set, numbers.size()));
    Function<List<SetTerm>, List<Integer>> numbered =
        some -> some.stream().map(set -> requireNonNull(numbers.get(set))).sorted().toList();
    long[] values = universe.toArray();
    List<Block> blocks = sets.stream().map(set -> block(bounds.apply(set), values)).toList();

    List<BoolTerm> conditions = model.conjuncts();
    BitSet lifted = new BitSet();
    Consumer<BoolTerm> lift = condition -> lifted.set(condition.slot());
    List<List<List<Integer>>> packings = new ArrayList<>();
    for (Packing packing : Packing.find(conditions)) {
      if (numbers.keySet().containsAll(packing.sets())) {
        packings.add(packing.rows().stream().map(numbered).toList());
        packing.conditions().forEach(lift);
      }
    }
    List<Share> shares = new ArrayList<>();
    for (Quota quota : Quota.find(conditions, universe)) {
      if (numbers.keySet().containsAll(quota.sets())) {
        shares.add(
            tightened(
                new Share(numbered.apply(quota.sets()), quota.least(), quota.most()),
                blocks,
                values.length));
        quota.conditions().forEach(lift);
      }
    }
    List<Common> commons = new ArrayList<>();
    for (BoolTerm condition : conditions) {
      if (!lifted.get(condition.slot()) && !isInBounds(condition, bounds)) {
        List<Overlap> overlaps = Overlap.allOf(condition);
        if (overlaps.isEmpty()
            || !overlaps.stream()
                .allMatch(
                    one -> numbers.containsKey(one.first()) && numbers.containsKey(one.second()))) {
          return Optional.empty();
        }
        overlaps.forEach(
            one ->
                commons.add(
                    new Common(numbered.apply(List.of(one.first(), one.second())), one.allowed())));
      }
    }
    return packings.isEmpty() && commons.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Design(
                model, Arrays.stream(values).boxed().toList(), blocks, shares, packings, commons));
  }

  /** Whether a share keeps each element out of all but one of these blocks. */
  public boolean areDisjoint(List<Integer> some) {
    return some.size() == 1
        || shares.stream()
            .anyMatch(share -> share.most <= 1 && new HashSet<>(share.blocks).containsAll(some));
  }

  /** The model's values, given whether each block holds each element. */
  public Assignment assignment(BiPredicate<Integer, Integer> holds) {
    Assignment values = model.newAssignment();
    for (int b = 0; b < blocks.size(); b++) {
      int block = b;
      values.put(
          model.variables().get(b).index(),
          IntSet.of(
              IntStream.range(0, elements.size())
                  .filter(e -> holds.test(block, e))
                  .mapToLong(elements::get)
                  .toArray()));
    }
    return values;
  }

  private static Block block(SetBounds bounds, long[] values) {
    BitSet sure = new BitSet();
    BitSet possible = new BitSet();
    for (int e = 0; e < values.length; e++) {
      sure.set(e, bounds.lower().contains(values[e]));
      possible.set(e, bounds.upper().contains(values[e]));
    }
    return new Block(sure, possible, (int) bounds.minSize(), (int) bounds.maxSize());
  }

  /** If the blocks' sizes leave no slack, each element is at one end of its range. */
  private static Share tightened(Share share, List<Block> blocks, int elements) {
    List<Block> own = share.blocks.stream().map(blocks::get).toList();
    if (own.stream().mapToInt(Block::most).sum() == share.least * elements) {
      return new Share(share.blocks, share.least, Math.min(share.most, share.least));
    }
    return own.stream().mapToInt(Block::least).sum() == share.most * elements
        ? new Share(share.blocks, Math.max(share.least, share.most), share.most)
        : share;
  }

  /** Whether the condition holds for every value within the bounds of its one variable. */
  private static boolean isInBounds(BoolTerm condition, Function<SetTerm, SetBounds> bounds) {
    if (condition.op() instanceof BoolOp.Member member
        && member.element().isConstant()
        && member.set().op() instanceof Op.Declared) {
      SetBounds own = bounds.apply(member.set());
      long element = member.element().extent().min();
      return condition.isNegated() ? !own.upper().contains(element) : own.lower().contains(element);
    } else if (condition.op() instanceof BoolOp.Within within
        && within.value().op() instanceof IntOp.Size size
        && size.set().op() instanceof Op.Declared) {
      SetBounds own = bounds.apply(size.set());
      return within
          .allowed(condition.isNegated())
          .containsAll(IntSet.range(own.minSize(), own.maxSize()));
    } else if (condition.op() instanceof BoolOp.Subset subset) {
      return !condition.isNegated() && isInside(subset.part(), subset.whole(), bounds);
    } else if (condition.op() instanceof BoolOp.SameSet same) {
      return !condition.isNegated()
          && isInside(same.left(), same.right(), bounds)
          && isInside(same.right(), same.left(), bounds);
    }
    return condition.isTrue();
  }

  private static boolean isInside(
      SetTerm part, SetTerm whole, Function<SetTerm, SetBounds> bounds) {
    return part.op().operands().isEmpty()
        && whole.op().operands().isEmpty()
        && bounds.apply(whole).lower().containsAll(bounds.apply(part).upper());
  }
}
