package org.setm.dsl.program;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.source.Span;

/** A parameter, an enum or a variable, or an array of them. Compared by identity. */
public final class Declaration {
  /** One index set. The binding, if there is one, names the index in the bounds after it. */
  public record Axis(@Nullable Binding binding, Expr indices) {}

  /** What each entry is. */
  public sealed interface Body {}

  /** {@code blank} is the {@code default}, for each entry that the value leaves out. */
  public record Constant(Expr value, Domain domain, @Nullable Expr blank) implements Body {
    public Constant(Expr value) {
      this(value, Domain.ANY, null);
    }
  }

  /**
   * What a stated type allows, through any levels of list.
   *
   * @param members if stated, holds every number and set member
   * @param fields for tuples, the domain of each field
   */
  public record Domain(@Nullable Expr members, List<Domain> fields) {
    public static final Domain ANY = new Domain(null, List.of());
  }

  public record Flag() implements Body {}

  /** {@code ends} are those of its interval, if it has one. */
  public record Real(List<Expr> ends) implements Body {}

  /** An integer or enum variable, which lies in each of the domains. */
  public record Scalar(List<Expr> domains) implements Body {}

  public record Subset(Expr upper, @Nullable Expr lower, @Nullable Expr size) implements Body {}

  /** Where and how a declaration is written. */
  public record Heading(String name, Span nameSpan, Span span, String documentation) {}

  private final Heading heading;
  private final Type type;
  private final List<Axis> axes;
  private final Body body;

  public Declaration(Heading heading, Type type, List<Axis> axes, Body body) {
    this.heading = heading;
    this.type = type;
    this.axes = List.copyOf(axes);
    this.body = body;
  }

  public String name() {
    return heading.name;
  }

  public Heading heading() {
    return heading;
  }

  /** The type of the whole, array levels included. */
  public Type type() {
    return type;
  }

  public List<Axis> axes() {
    return axes;
  }

  public Body body() {
    return body;
  }

  /** Whether it is a parameter that takes nothing but its {@code default}, for want of data. */
  public boolean isUnwritten() {
    // A value that is written nowhere has the place of the name.
    return body instanceof Constant constant
        && constant.blank != null
        && constant.value.span().equals(heading.nameSpan);
  }

  public boolean isVariable() {
    return !(body instanceof Constant);
  }
}
