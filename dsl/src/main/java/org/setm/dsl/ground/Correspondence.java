package org.setm.dsl.ground;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.program.Binding;
import org.setm.dsl.program.Declaration;
import org.setm.dsl.program.Expr;
import org.setm.dsl.program.Form;
import org.setm.dsl.program.Pattern;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.ReadingBudget;
import org.setm.dsl.source.Span;
import org.setm.engine.model.Constraint;

/**
 * Finds the parts of an earlier program again in a later one. Two parts correspond if they are the
 * same but for their places, with all that they use, and so ground to the same. What has not been
 * paired stands for itself.
 */
final class Correspondence {
  private final IdentityHashMap<Expr, Expr> exprs = new IdentityHashMap<>();
  private final Map<Span, Span> spans = new HashMap<>();
  private final IdentityHashMap<Binding, Binding> bindings = new IdentityHashMap<>();
  private final IdentityHashMap<Declaration, Declaration> declarations = new IdentityHashMap<>();
  private final IdentityHashMap<Form.Instance, Form.Instance> definitions = new IdentityHashMap<>();
  private final IdentityHashMap<Program.Condition, Program.Condition> statements =
      new IdentityHashMap<>();

  Expr later(Expr earlier) {
    return exprs.getOrDefault(earlier, earlier);
  }

  Span later(Span earlier) {
    return spans.getOrDefault(earlier, earlier);
  }

  Declaration later(Declaration earlier) {
    return declarations.getOrDefault(earlier, earlier);
  }

  Sightings.Call later(Sightings.Call earlier) {
    return new Sightings.Call(
        definitions.getOrDefault(earlier.definition(), earlier.definition()), earlier.arguments());
  }

  @Nullable Environment later(@Nullable Environment earlier) {
    return earlier == null || bindings.isEmpty()
        ? earlier
        : new Environment(
            bindings.getOrDefault(earlier.binding(), earlier.binding()),
            earlier.value(),
            later(earlier.outer()));
  }

  Place.OfVariable later(Place.OfVariable earlier) {
    return new Place.OfVariable(later(earlier.declaration()), earlier.indices());
  }

  Place.OfConstraint later(Place.OfConstraint earlier) {
    Family family = earlier.family();
    return new Place.OfConstraint(
        statements.getOrDefault(earlier.statement(), earlier.statement()),
        later(earlier.bindings()),
        earlier.uncoverable(),
        family == null ? null : family.movedBy(this));
  }

  List<Constraint> later(List<Constraint> earlier) {
    return earlier.stream()
        .map(one -> new Constraint(one.condition(), later((Place.OfConstraint) one.origin())))
        .toList();
  }

  boolean pair(Program.Condition a, Program.Condition b) {
    statements.put(a, b);
    return pair(a.body(), b.body());
  }

  boolean pair(Program.Goal a, Program.Goal b) {
    return a.kind() == b.kind()
        && all(a.loops(), b.loops(), this::pair)
        && pair(a.weight(), b.weight())
        && pair(a.priority(), b.priority())
        && pair(a.statement(), b.statement());
  }

  boolean pair(Declaration a, Declaration b) {
    if (declarations.get(a) == b) {
      return true;
    } else if (a.name().equals(b.name())
        && a.type().equals(b.type())
        && a.isUnwritten() == b.isUnwritten()
        && all(a.axes(), b.axes(), this::pair)
        && pair(a.body(), b.body())) {
      declarations.put(a, b);
      return true;
    }
    return false;
  }

  /** Data that was kept is the same expression in both, and uses nothing else. */
  @SuppressWarnings("ReferenceEquality")
  boolean pair(@Nullable Expr a, @Nullable Expr b) {
    if (a == null || b == null || a == b) {
      return a == b;
    }
    ReadingBudget.tick();
    if (a.constant() != b.constant()
        || a.form().getClass() != b.form().getClass()
        || !a.type().equals(b.type())
        || !pairForms(a, b)) {
      return false;
    }
    exprs.put(a, b);
    if (a.form() instanceof Form.Index index) {
      spans.put(index.array().span(), ((Form.Index) b.form()).array().span());
    }
    if (a.form() instanceof Form.Index
        || a.form() instanceof Form.Invoke
        || a.form() instanceof Form.Quantified) {
      spans.put(a.span(), b.span());
    }
    return true;
  }

  static <T> boolean all(List<T> earlier, List<T> later, BiPredicate<T, T> pair) {
    boolean same = earlier.size() == later.size();
    for (int i = 0; same && i < earlier.size(); i++) {
      same = pair.test(earlier.get(i), later.get(i));
    }
    return same;
  }

  private boolean pairForms(Expr earlier, Expr later) {
    Form form = earlier.form();
    Form other = later.form();
    if (form instanceof Form.Local a && other instanceof Form.Local b) {
      return isPaired(a.binding(), b.binding());
    } else if (form instanceof Form.Global a && other instanceof Form.Global b) {
      return pair(a.declaration(), b.declaration());
    } else if (form instanceof Form.Apply a && other instanceof Form.Apply b) {
      return a.operation() == b.operation() && all(a.operands(), b.operands(), this::pair);
    } else if (form instanceof Form.Items a && other instanceof Form.Items b) {
      return a.labelled() == b.labelled()
          && a.indices().equals(b.indices())
          && all(a.items(), b.items(), this::pair);
    } else if (form instanceof Form.Tabulated a && other instanceof Form.Tabulated b) {
      return all(a.axes(), b.axes(), this::pair) && pair(a.entry(), b.entry());
    } else if (form instanceof Form.Field a && other instanceof Form.Field b) {
      return a.position() == b.position() && pair(a.tuple(), b.tuple());
    } else if (form instanceof Form.Comprehension a && other instanceof Form.Comprehension b) {
      return all(a.loops(), b.loops(), this::pair) && pair(a.item(), b.item());
    } else if (form instanceof Form.Quantified a && other instanceof Form.Quantified b) {
      return a.universal() == b.universal()
          && all(a.loops(), b.loops(), this::pair)
          && pair(a.body(), b.body());
    } else if (form instanceof Form.Bind a && other instanceof Form.Bind b) {
      return pair(a.value(), b.value())
          && pair(a.pattern(), b.pattern())
          && pair(a.body(), b.body());
    } else if (form instanceof Form.Invoke a && other instanceof Form.Invoke b) {
      // A definition has no name, and two may have the same body. The text of the call tells.
      return earlier.span().text().equals(later.span().text())
          && all(a.arguments(), b.arguments(), this::pair)
          && pair(a.definition(), b.definition());
    } else if (form instanceof Form.Tuple
        || form instanceof Form.Index
        || form instanceof Form.If) {
      return all(earlier.operands(), later.operands(), this::pair);
    }
    return form.equals(other);
  }

  private boolean pair(Form.Instance a, Form.Instance b) {
    if (definitions.get(a) == b) {
      return true;
    } else if (all(a.parameters(), b.parameters(), this::pair) && pair(a.body(), b.body())) {
      definitions.put(a, b);
      return true;
    }
    return false;
  }

  private boolean pair(Declaration.Body body, Declaration.Body other) {
    if (body instanceof Declaration.Constant a && other instanceof Declaration.Constant b) {
      return pair(a.value(), b.value())
          && pair(a.domain(), b.domain())
          && pair(a.blank(), b.blank());
    } else if (body instanceof Declaration.Real a && other instanceof Declaration.Real b) {
      return all(a.ends(), b.ends(), this::pair);
    } else if (body instanceof Declaration.Scalar a && other instanceof Declaration.Scalar b) {
      return all(a.domains(), b.domains(), this::pair);
    } else if (body instanceof Declaration.Subset a && other instanceof Declaration.Subset b) {
      return pair(a.upper(), b.upper()) && pair(a.lower(), b.lower()) && pair(a.size(), b.size());
    }
    return body instanceof Declaration.Flag && other instanceof Declaration.Flag;
  }

  private boolean pair(Declaration.Domain a, Declaration.Domain b) {
    return pair(a.members(), b.members()) && all(a.fields(), b.fields(), this::pair);
  }

  private boolean pair(Declaration.Axis a, Declaration.Axis b) {
    return pair(a.indices(), b.indices()) && pair(a.binding(), b.binding());
  }

  private boolean pair(Form.Loop a, Form.Loop b) {
    return pair(a.source(), b.source())
        && all(a.patterns(), b.patterns(), this::pair)
        && pair(a.filter(), b.filter());
  }

  private boolean pair(Pattern pattern, Pattern other) {
    if (pattern instanceof Pattern.Name a && other instanceof Pattern.Name b) {
      return pair(a.binding(), b.binding());
    }
    return pattern instanceof Pattern.Parts a
        && other instanceof Pattern.Parts b
        && all(a.parts(), b.parts(), this::pair);
  }

  private boolean pair(@Nullable Binding a, @Nullable Binding b) {
    if (a == null || b == null) {
      return a == null && b == null;
    }
    bindings.put(a, b);
    return a.equals(b);
  }

  /** Two names that are spelt alike are still two. */
  @SuppressWarnings("ReferenceEquality")
  private boolean isPaired(Binding a, Binding b) {
    return bindings.get(a) == b;
  }
}
