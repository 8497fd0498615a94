package org.setm.dsl.io.minizinc;

import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.dsl.parse.Names;
import org.setm.dsl.report.TermText;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;
import org.setm.engine.model.BoolOp;
import org.setm.engine.model.BoolTerm;
import org.setm.engine.model.Constraint;
import org.setm.engine.model.IntOp;
import org.setm.engine.model.IntTerm;
import org.setm.engine.model.Model;
import org.setm.engine.model.Origin;
import org.setm.engine.model.RealTerm;
import org.setm.engine.model.SetBounds;
import org.setm.engine.model.SetOp;
import org.setm.engine.model.SetTerm;
import org.setm.engine.model.Term;
import org.setm.engine.model.Variable;

/** A ground model as a MiniZinc model with the same solutions, and the same best ones. */
public final class MiniZinc {
  /** A deeper expression gets a name, as MiniZinc recurses on a small stack. */
  private static final int DEEPEST = 20;

  /** Each is written out if the model calls it. */
  private static final Map<String, String> HELPERS =
      new TreeMap<>(
          Map.of(
              "setm_singleton(",
              """
      function var set of int: setm_singleton(var int: x) :: promise_total =
        let { var set of dom(x): s; constraint card(s) = 1; constraint x in s; } in s;
      """,
              "setm_tour(",
              """
      function var int: setm_walk(array[int] of var int: next, int: steps) =
        if steps = 0 then min(index_set(next)) else next[setm_walk(next, steps - 1)] endif;
      predicate setm_tour(array[int] of var int: next) = circuit(next);
      predicate setm_tour_reif(array[int] of var int: next, var bool: holds) = holds <->
        forall(steps in 1..length(next))(
          if steps < length(next) then setm_walk(next, steps) != min(index_set(next))
          else setm_walk(next, steps) = min(index_set(next)) endif);
      """,
              "setm_fits(",
              """
      predicate setm_fits(array[int] of var int: s, array[int] of var int: d, array[int] of var int: r, var int: c) =
        c >= 0 /\\ forall(j in index_set(s))(d[j] >= 0 /\\ r[j] >= 0 /\\
          sum(i in index_set(s))(bool2int(s[i] <= s[j] /\\ s[j] < s[i] + d[i]) * r[i]) <= c);
      """));

  private final GroundModel ground;
  private final Model model;
  private final Map<Term, String> names = new HashMap<>();
  private final Expressions expressions = new Expressions(this::text);
  private final StringBuilder body = new StringBuilder();

  private MiniZinc(GroundModel ground) {
    this.ground = ground;
    model = ground.model();
  }

  /** Throws a {@link ProblemException} at whatever MiniZinc cannot say exactly. */
  public static String of(GroundModel ground) {
    return new MiniZinc(ground).write();
  }

  private String write() {
    refuseTheInexact();
    Set<String> taken = new HashSet<>();
    for (Variable variable : model.variables()) {
      String name =
          "v_"
              + TermText.key((Place.OfVariable) variable.origin())
                  .replaceAll("\\W", "_")
                  .replaceAll("_+$", "");
      while (!taken.add(name)) {
        name += "_" + variable.index();
      }
      declare(variable.term(), name);
    }
    nameSharedTerms();
    Span last = null;
    for (Constraint constraint : model.constraints()) {
      Span span = ((Place) constraint.origin()).span();
      body.append(
          span.equals(last)
              ? ""
              : "\n% "
                  + Names.printable(span.where().replaceFirst("^line", "Line"))
                  + ": "
                  + Names.printable(span.shortened(80))
                  + "\n");
      last = span;
      require(constraint.condition());
    }
    Optional<SolveItem> aim = model.goal().map(goal -> new SolveItem(goal, this::text));
    body.append("\nsolve ").append(aim.map(SolveItem::text).orElse("satisfy")).append(";\n\n");
    body.append(SolutionItem.of(ground, this::text));
    aim.ifPresent(item -> body.append(item.output()));
    return "% Written by `setm export`. Each solution is printed as JSON that `setm verify` reads.\n"
        + expressions.includes.stream()
            .map(file -> "include \"" + file + ".mzn\";\n")
            .collect(Collectors.joining())
        + HELPERS.entrySet().stream()
            .filter(one -> body.indexOf(one.getKey()) >= 0)
            .map(Map.Entry::getValue)
            .collect(Collectors.joining())
        + "\n"
        + body;
  }

  private void refuseTheInexact() {
    Origin[] origins = model.attribute(term -> {});
    for (Term term : model.terms()) {
      if (term instanceof RealTerm) {
        throw refusal(
            origins[term.id()], "MiniZinc's floats are rounded, and setm's reals are exact");
      } else if (term.op() instanceof BoolOp.Least) {
        throw refusal(
            origins[term.id()],
            "MiniZinc has no `canonical`; leave it out to export the model with its symmetric copies");
      }
    }
  }

  static ProblemException refusal(Origin origin, String reason) {
    return new ProblemException(
        Code.UNSUPPORTED, ((Place) origin).span(), "this cannot be exported: " + reason);
  }

  private void declare(Term variable, String name) {
    names.put(variable, name);
    body.append("var ").append(typeOf(variable)).append(": ").append(name).append(";\n");
    if (variable.op() instanceof IntOp.Unknown number && number.domain().isEmpty()) {
      require("false");
    } else if (variable.op() instanceof SetOp.Unknown set) {
      SetBounds bounds = set.declared();
      if (!bounds.lower().isEmpty()) {
        require(Expressions.set(bounds.lower()) + " subset " + name);
      }
      if (bounds.minSize() > 0 || bounds.maxSize() < bounds.upper().size()) {
        require(
            "card("
                + name
                + ") in "
                + bounds.minSize()
                + ".."
                + Math.min(bounds.maxSize(), bounds.upper().size()));
      }
    }
  }

  /** So that the text grows in proportion to the model. */
  private void nameSharedTerms() {
    int[] uses = new int[model.idLimit()];
    int[] depths = new int[model.idLimit()];
    Function<Term, List<? extends Term>> written =
        term ->
            term.op() instanceof BoolOp.Disjoint disjoint ? disjoint.parts() : term.op().operands();
    model.constraints().forEach(one -> uses[one.condition().id()] = 1);
    model.objectiveTerms().forEach(one -> uses[one.id()] += 2);
    for (Term term : Lists.reverse(model.terms())) {
      if (uses[term.id()] > 0) {
        written
            .apply(term)
            .forEach(one -> uses[one.id()] += Expressions.mentionsOnce(term.op()) ? 1 : 2);
      }
    }
    for (Term term : model.terms()) {
      int depth =
          written.apply(term).stream().mapToInt(one -> 1 + depths[one.id()]).max().orElse(0);
      if (depth > 0 && uses[term.id()] > 0 && (uses[term.id()] > 1 || depth > DEEPEST)) {
        body.append("var ")
            .append(typeOf(term))
            .append(": t")
            .append(term.id())
            .append(" = ")
            .append(expressions.of(term))
            .append(";\n");
        names.put(term, "t" + term.id());
      } else {
        depths[term.id()] = depth;
      }
    }
  }

  private static String typeOf(Term term) {
    return term instanceof SetTerm set
        ? "set of " + Expressions.set(set.extent())
        : term instanceof IntTerm number ? Expressions.set(number.extent()) : "bool";
  }

  private void require(BoolTerm condition) {
    if (!condition.isNegated()
        && !names.containsKey(condition)
        && condition.op() instanceof BoolOp.And all) {
      all.operands().forEach(this::require);
    } else {
      require(expressions.required(condition));
    }
  }

  private void require(String condition) {
    body.append("constraint ").append(condition).append(";\n");
  }

  private String text(Term term) {
    String name = names.get(term.unsigned());
    return name == null
        ? expressions.of(term)
        : term == term.unsigned() ? name : "(not " + name + ")";
  }
}
