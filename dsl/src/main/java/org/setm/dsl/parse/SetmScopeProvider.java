package org.setm.dsl.parse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.Scopes;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.setm.dsl.grammar.ast.AstPackage;
import org.setm.dsl.grammar.ast.Binder;
import org.setm.dsl.grammar.ast.DefDecl;
import org.setm.dsl.grammar.ast.EnumDecl;
import org.setm.dsl.grammar.ast.Generating;
import org.setm.dsl.grammar.ast.Generator;
import org.setm.dsl.grammar.ast.Let;
import org.setm.dsl.grammar.ast.ModelFile;
import org.setm.dsl.grammar.ast.Named;
import org.setm.dsl.grammar.ast.ShowDecl;
import org.setm.dsl.grammar.ast.Statement;
import org.setm.dsl.grammar.ast.VariableDecl;
import org.setm.dsl.grammar.ast.Wish;

/** What each name can refer to. The files of one model share their names, and no others. */
public final class SetmScopeProvider implements IScopeProvider {
  /** The declarations that a file's names are looked up in. It lives as long as the tree does. */
  private static final class TopLevel extends AdapterImpl {
    final List<Named> all;
    final IScope scope;
    final IScope definitions;

    TopLevel(List<Named> all) {
      this.all = all;
      scope = scopeOf(all);
      definitions = scopeOf(all.stream().filter(DefDecl.class::isInstance).toList());
    }

    private static IScope scopeOf(List<Named> declarations) {
      Map<String, IEObjectDescription> first = new LinkedHashMap<>();
      for (Named named : declarations) {
        first.putIfAbsent(
            named.getName(),
            EObjectDescription.create(QualifiedName.create(named.getName()), named));
      }
      return MapBasedScope.createScope(IScope.NULLSCOPE, first.values());
    }

    @Override
    public boolean isAdapterForType(Object type) {
      return type == TopLevel.class;
    }
  }

  /** Lets a value from the command line use the names of the model that it is for. */
  public static void borrowNames(ModelFile borrower, ModelFile model) {
    borrower.eAdapters().add(topLevelOf(model));
  }

  /** Lets each of a model's files see what any of its statements declares. */
  static void shareNames(List<ModelFile> files, List<Statement> statements) {
    TopLevel shared = new TopLevel(declaredBy(statements));
    for (ModelFile file : files) {
      file.eAdapters().removeIf(TopLevel.class::isInstance);
      file.eAdapters().add(shared);
    }
  }

  private static TopLevel topLevelOf(ModelFile file) {
    TopLevel top = (TopLevel) EcoreUtil.getExistingAdapter(file, TopLevel.class);
    if (top == null) {
      top = new TopLevel(declaredBy(file.getStatements()));
      file.eAdapters().add(top);
    }
    return top;
  }

  /** The named statements and the enum values of the model that a file is part of, in order. */
  public static List<Named> declarations(ModelFile file) {
    return topLevelOf(file).all;
  }

  private static List<Named> declaredBy(List<Statement> statements) {
    List<Named> declarations = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Named named) {
        declarations.add(named);
      }
      if (statement instanceof EnumDecl enumeration) {
        declarations.addAll(enumeration.getValues());
      }
    }
    return declarations;
  }

  @Override
  public IScope getScope(EObject context, EReference reference) {
    List<Binder> innermostFirst = new ArrayList<>();
    EObject child = context;
    for (; child.eContainer() != null; child = child.eContainer()) {
      List<Binder> binders = bindersFor(child, child.eContainer());
      for (int i = binders.size() - 1; i >= 0; i--) {
        innermostFirst.add(binders.get(i));
      }
    }
    TopLevel top = topLevelOf((ModelFile) child);
    // Only a `def` can be called, so no other name hides a function.
    if (reference.equals(AstPackage.Literals.CALL__DEFINITION)) {
      return top.definitions;
    }
    return Scopes.scopeFor(
        innermostFirst, binder -> QualifiedName.create(binder.getName()), top.scope);
  }

  /** The names that a parent declares for one of its children, in order. */
  private static List<Binder> bindersFor(EObject child, EObject parent) {
    List<Binder> binders = new ArrayList<>();
    if (parent instanceof Let let && child == let.getBody()) {
      binders.addAll(Brackets.binders(List.of(let.getPattern())));
    } else if (parent instanceof Wish wish && child == wish.getPriority()) {
      // One priority serves all the cases.
      return binders;
    } else if (parent instanceof Generating generating) {
      generating.getGenerators().stream()
          .takeWhile(one -> one != child)
          .forEach(one -> binders.addAll(Brackets.binders(one.getPatterns())));
    } else if (parent instanceof Generator generator && child == generator.getFilter()) {
      binders.addAll(Brackets.binders(generator.getPatterns()));
    } else if (parent instanceof DefDecl def) {
      binders.addAll(def.getParameters());
    } else if (parent instanceof VariableDecl variable && child != variable.getEnumeration()) {
      variable.getDimensions().stream()
          .takeWhile(one -> one != child)
          .map(one -> one.getBinder())
          .filter(Objects::nonNull)
          .forEach(binders::add);
    } else if (parent instanceof ShowDecl show) {
      show.getDimensions().stream()
          .takeWhile(one -> one != child)
          .map(one -> one.getBinder())
          .filter(Objects::nonNull)
          .forEach(binders::add);
    }
    return binders;
  }
}
