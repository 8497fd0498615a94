package org.setm.dsl.type;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.grammar.ast.AstPackage;
import org.setm.dsl.grammar.ast.DataDecl;
import org.setm.dsl.grammar.ast.DefDecl;
import org.setm.dsl.grammar.ast.Named;
import org.setm.dsl.grammar.ast.Objective;
import org.setm.dsl.grammar.ast.Requirement;
import org.setm.dsl.grammar.ast.ShowDecl;
import org.setm.dsl.grammar.ast.Statement;
import org.setm.dsl.grammar.ast.Wish;
import org.setm.dsl.parse.Syntax;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Program;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.scope.Resolver;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/**
 * Checks a whole model. A statement with an error is left out, and so is whatever depends on it.
 */
public final class Checker {
  private final Syntax model;
  private final Problems problems;
  private final List<Declaration> declarations = new ArrayList<>();
  private final List<Program.Condition> conditions = new ArrayList<>();
  private final List<Program.Condition> claims = new ArrayList<>();
  private final List<Program.Shown> shown = new ArrayList<>();
  private final List<Program.Goal> goals = new ArrayList<>();
  private final List<Form.Instance> definitions = new ArrayList<>();
  private final Map<String, Span> labels = new HashMap<>();

  private Checker(Syntax model, Problems problems) {
    this.model = model;
    this.problems = problems;
  }

  /** {@code parser} reads the included files, and what comes from the command line. */
  public static Program check(Syntax model, Inputs inputs, Function<Source, Syntax> parser) {
    Problems problems = new Problems();
    Includes includes = new Includes(model, inputs, parser, problems);
    return new Checker(includes.whole(), problems).run(inputs, parser, includes.links());
  }

  private Program run(
      Inputs inputs, Function<Source, Syntax> parser, List<Symbols.Include> includes) {
    Memo memo = inputs.memoFor(model);
    Supplies supplies = new Supplies(model, inputs, parser, memo, problems);
    Globals globals = new Globals(model, supplies, problems);
    for (Statement statement : model.statements()) {
      problems.succeeds(() -> statement(statement, globals));
    }
    memo.close();
    Span dataStatement =
        model.statements().stream()
            .filter(DataDecl.class::isInstance)
            .findFirst()
            .map(model::span)
            .orElse(null);
    Symbols symbols = new Resolver(model.sources(), globals.facts()).symbols(includes);
    Unused.in(model, symbols, inputs, problems.toList()).forEach(problems::add);
    return new Program(
        model.source(),
        List.copyOf(declarations),
        List.copyOf(conditions),
        List.copyOf(claims),
        List.copyOf(goals),
        List.copyOf(shown),
        List.copyOf(definitions),
        globals.mentions(),
        problems.toList(),
        dataStatement,
        supplies.readings(),
        supplies.isComplete(),
        symbols);
  }

  private void statement(Statement statement, Globals globals) {
    if (statement instanceof Requirement requirement) {
      requirement(requirement, globals.expressions());
    } else if (statement instanceof Objective goal) {
      label(goal.getLabel(), goal, AstPackage.Literals.OBJECTIVE__LABEL);
      goals.add(new GoalChecker(model, globals.expressions()).objective(goal));
    } else if (statement instanceof Wish wish) {
      label(wish.getLabel(), wish, AstPackage.Literals.WISH__LABEL);
      goals.add(new GoalChecker(model, globals.expressions()).wish(wish));
    } else if (statement instanceof Named named && globals.counts(named)) {
      if (named instanceof ShowDecl || named instanceof DefDecl) {
        Optional<Form.Instance> definition = globals.definition(named);
        definition.filter(one -> one.parameters().isEmpty()).ifPresent(definitions::add);
        definition
            .filter(one -> named instanceof ShowDecl)
            .ifPresent(value -> shown.add(new Program.Shown(named.getName(), value.body())));
      } else {
        globals.declaration(named).ifPresent(declarations::add);
      }
    }
  }

  /** Constraints, claims and goals share their names. */
  private void label(@Nullable String label, Statement statement, EAttribute feature) {
    if (label != null) {
      Span span = model.span(statement, feature);
      Span first = labels.putIfAbsent(label, span);
      if (first != null) {
        problems.add(
            new Problem(
                    Code.DUPLICATE_NAME,
                    span,
                    "the name `" + label + "` is already used on " + first.where())
                .noting(first, "it is first used here"));
      }
    }
  }

  private void requirement(Requirement requirement, ExpressionChecker expressions) {
    String label = requirement.getLabel();
    label(label, requirement, AstPackage.Literals.REQUIREMENT__LABEL);
    boolean claim = requirement.getKeyword().equals("assert");
    Expr body =
        Expect.condition(
            expressions.check(requirement.getBody(), Locals.of(model)),
            (claim ? "a claim" : "a constraint") + " is a condition");
    (claim ? claims : conditions).add(new Program.Condition(label, model.span(requirement), body));
  }
}
