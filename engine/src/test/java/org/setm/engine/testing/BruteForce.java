package org.setm.engine.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.setm.engine.base.IntSet;
import org.setm.engine.evaluate.Verdict;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Variable;

/** Tries every assignment. */
public final class BruteForce {
  private BruteForce() {}

  /**
   * {@code narrowed} gives, by index, the only values worth trying for some integers, and the only
   * sizes for some sets.
   */
  public static Set<Assignment> solutions(Model model, Map<Integer, IntSet> narrowed) {
    Set<Assignment> solutions = new HashSet<>();
    for (Assignment assignment : assignments(model, narrowed)) {
      if (Verdict.on(model, assignment).isSolution()) {
        solutions.add(assignment);
      }
    }
    return solutions;
  }

  /** It tries only the sizes that sets are declared with. */
  public static Set<Assignment> ofDeclaredSizes(Model model) {
    Map<Integer, IntSet> sizes = new HashMap<>();
    for (Variable variable : model.variables()) {
      if (variable.term().op() instanceof SetOp.Unknown set) {
        sizes.put(
            variable.index(), IntSet.range(set.declared().minSize(), set.declared().maxSize()));
      }
    }
    return solutions(model, sizes);
  }

  /** Every assignment within the extents of the variables. */
  public static List<Assignment> assignments(Model model, Map<Integer, IntSet> narrowed) {
    List<List<IntSet>> options = new ArrayList<>();
    int total = 1;
    for (Variable variable : model.variables()) {
      options.add(options(variable, narrowed));
      total *= options.get(variable.index()).size();
    }
    List<Assignment> assignments = new ArrayList<>();
    for (int code = 0; code < total; code++) {
      Assignment assignment = new Assignment(options.size());
      int rest = code;
      for (Variable variable : model.variables()) {
        List<IntSet> own = options.get(variable.index());
        IntSet value = own.get(rest % own.size());
        rest /= own.size();
        if (variable.term() instanceof SetTerm) {
          assignment.put(variable.index(), value);
        } else {
          assignment.put(variable.index(), value.min());
        }
      }
      assignments.add(assignment);
    }
    return assignments;
  }

  private static List<IntSet> options(Variable variable, Map<Integer, IntSet> narrowed) {
    if (variable.term() instanceof SetTerm set) {
      List<IntSet> subsets = new ArrayList<>(List.of(IntSet.EMPTY));
      for (long element : set.extent().toArray()) {
        subsets.addAll(subsets.stream().map(subset -> subset.union(IntSet.of(element))).toList());
      }
      IntSet sizes = narrowed.getOrDefault(variable.index(), IntSet.atLeast(0));
      return subsets.stream().filter(subset -> sizes.contains(subset.size())).toList();
    }
    IntSet values =
        variable.term() instanceof IntTerm number ? number.extent() : IntSet.range(0, 1);
    return Arrays.stream(narrowed.getOrDefault(variable.index(), values).toArray())
        .mapToObj(IntSet::of)
        .toList();
  }
}
