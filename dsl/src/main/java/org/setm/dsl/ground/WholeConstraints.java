package org.setm.dsl.ground;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.SetTerm;

/**
 * Keeps "each two of these sets share at most k" and "no element is in k of these" whole: one
 * constraint for each family of sets that the cases of a statement link.
 */
record WholeConstraints(Context context, Expander expander) {
  /** Fewer cases cost little one by one. */
  static final int FEWEST_CASES = 256;

  /** Nothing, if the statement must be grounded case by case. That also tells its mistakes. */
  Optional<List<Constraint>> of(Program.Condition statement, int fewestCases) {
    return OverlapShape.of(statement.body())
        .flatMap(
            shape ->
                walk(statement, shape)
                    .filter(walk -> walk.count >= fewestCases)
                    .flatMap(walk -> constraints(statement, shape, walk)));
  }

  private Optional<CaseWalk> walk(Program.Condition statement, OverlapShape shape) {
    try {
      if (statement.body().form() instanceof Form.Quantified all) {
        expander.generators.expect(all.loops());
      }
      return Optional.of(new CaseWalk(context, expander, shape));
    } catch (CaseWalk.Irregular irregular) {
      return Optional.empty();
    } catch (ProblemException mistake) {
      if (mistake.problem().filter(one -> one.code() != Code.TOO_LARGE).isEmpty()) {
        throw mistake;
      }
      return Optional.empty();
    }
  }

  private Optional<List<Constraint>> constraints(
      Program.Condition statement, OverlapShape shape, CaseWalk walk) {
    List<Family> families = families(walk);
    List<Constraint> constraints = new ArrayList<>();
    for (Family family : families) {
      Optional<List<List<SetTerm>>> rows = family.rows();
      if (rows.isEmpty()) {
        return Optional.empty();
      }
      constraints.add(
          new Constraint(
              context.terms.sets().overlaps(rows.get(), walk.arity, walk.most),
              new Place.OfConstraint(statement, null, false, family)));
    }
    if (constraints.isEmpty()) {
      return Optional.empty();
    }
    shape.foralls.forEach(expander.generators::noteCase);
    if (context.sightings != Sightings.NONE) {
      context.sightings.addSamples(
          shape.spine,
          walk.count,
          walk.samples.stream()
              .map(bindings -> expander.condition(shape.body, bindings))
              .map(body -> shape.isBodyNegated() ? body.not() : body)
              .toList());
    }
    return Optional.of(constraints);
  }

  /** The connected components of the sets. None, if one of them cannot be a family. */
  private List<Family> families(CaseWalk walk) {
    int[] leaders = IntStream.range(0, walk.sets.size()).toArray();
    int[] cases = new int[leaders.length];
    for (int at = 0; at < walk.count * walk.arity; at += walk.arity) {
      cases[walk.chosen[at]]++;
      for (int i = 1; i < walk.arity; i++) {
        leaders[leader(leaders, walk.chosen[at + i])] = leader(leaders, walk.chosen[at]);
      }
    }
    Map<Integer, List<Integer>> components = new LinkedHashMap<>();
    for (int set = 0; set < leaders.length; set++) {
      components.computeIfAbsent(leader(leaders, set), key -> new ArrayList<>()).add(set);
    }
    List<Family> families = new ArrayList<>();
    Family[] familyOf = new Family[leaders.length];
    int[] numberOf = new int[leaders.length];
    for (List<Integer> component : components.values()) {
      Family family =
          Family.of(
              walk.log,
              component.stream().map(walk.sets::get).toList(),
              walk.arity,
              component.stream().mapToLong(set -> cases[set]).sum());
      if (family == null) {
        return List.of();
      }
      families.add(family);
      for (int i = 0; i < component.size(); i++) {
        familyOf[component.get(i)] = family;
        numberOf[component.get(i)] = i;
      }
    }
    int[] chosen = new int[walk.arity];
    for (int position = 0; position < walk.count; position++) {
      context.limits.tick();
      for (int i = 0; i < chosen.length; i++) {
        chosen[i] = numberOf[walk.chosen[position * chosen.length + i]];
      }
      familyOf[walk.chosen[position * chosen.length]].add(position, chosen);
    }
    return families;
  }

  /** Union-find, with path halving. */
  private static int leader(int[] leaders, int set) {
    int leader = set;
    while (leaders[leader] != leader) {
      leaders[leader] = leaders[leaders[leader]];
      leader = leaders[leader];
    }
    return leader;
  }
}
