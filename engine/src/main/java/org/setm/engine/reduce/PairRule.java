package org.setm.engine.reduce;

import java.util.ArrayList;
import java.util.List;
import org.setm.engine.base.IntSet;
import org.setm.engine.base.Saturating;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.structure.Packing;
import org.setm.engine.structure.Quota;

/**
 * In a packing, no two elements meet in more than one row. So if each row's sets are disjoint, they
 * cannot together hold more pairs of elements than there are.
 *
 * @param apart the conditions that keep each row's sets disjoint
 */
public record PairRule(Packing packing, IntSet universe, List<Quota> apart) implements Rule {
  /** For a model whose constraints hold in the bounds. */
  public static List<PairRule> of(Model model, Bounds bounds) {
    List<BoolTerm> conditions = model.conjuncts();
    List<PairRule> rules = new ArrayList<>();
    for (Packing packing : Packing.find(conditions)) {
      IntSet universe = IntSet.unionOf(packing.sets().stream().map(SetTerm::extent).toList());
      if (needed(packing, bounds) > Packing.pairs(universe.size())) {
        List<Quota> quotas =
            Quota.find(conditions, universe).stream()
                .filter(quota -> keepsApart(quota, universe, bounds))
                .toList();
        List<List<SetTerm>> rows = packing.rows().stream().filter(row -> row.size() > 1).toList();
        List<Quota> apart =
            rows.stream()
                .flatMap(
                    row -> quotas.stream().filter(quota -> quota.sets().containsAll(row)).limit(1))
                .toList();
        if (apart.size() == rows.size()) {
          rules.add(new PairRule(packing, universe, apart));
        }
      }
    }
    return rules;
  }

  /** The pairs of elements that the sets hold at their least sizes. */
  public static long needed(Packing packing, Bounds bounds) {
    return packing.sets().stream()
        .mapToLong(set -> Packing.pairs(bounds.minSize(set)))
        .reduce(0, Saturating::add);
  }

  @Override
  public Term subject() {
    return packing.conditions().get(0).unsigned();
  }

  @Override
  public RuleName name() {
    return RuleName.PAIRS;
  }

  @Override
  public void narrow(Narrowing bounds) {
    List<Fact> premises = new ArrayList<>();
    packing.conditions().forEach(condition -> premises.add(new Fact.Holds(condition)));
    packing.sets().forEach(set -> premises.add(bounds.minSizeOf(set)));
    for (Quota quota : apart) {
      quota.conditions().forEach(condition -> premises.add(new Fact.Holds(condition)));
      quota.sets().forEach(set -> premises.add(bounds.maxSizeOf(set)));
    }
    bounds.fail(subject(), changed -> premises);
  }

  /** It says so, or its sets cover the universe with no member to spare. */
  private static boolean keepsApart(Quota quota, IntSet universe, Bounds bounds) {
    return quota.most() <= 1
        || (quota.least() >= 1
            && quota.sets().stream().mapToLong(bounds::maxSize).reduce(0, Saturating::add)
                <= universe.size());
  }
}
