package org.setm.dsl.report;

import java.util.Arrays;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.program.Type;
import org.setm.dsl.source.Words;
import org.setm.engine.base.IntSet;
import org.setm.engine.reduce.Fact;

/** Words a fact about a variable or an expression. */
final class FactText {
  private static final int MOST_NAMED = 4;

  private final Fact fact;
  private final String name;
  private final Type type;
  private final boolean justNamed;
  private final Sentence.Builder out;

  /** {@code justNamed} lets the variable be called "it". */
  FactText(Fact fact, String name, Type type, boolean justNamed, Sentence.Builder out) {
    this.fact = fact;
    this.name = name;
    this.type = type;
    this.justNamed = justNamed;
    this.out = out;
  }

  void write() {
    if (fact instanceof Fact.Holds holds) {
      variable().say(" is ").quote(Boolean.toString(!holds.term().isNegated()));
    } else if (fact instanceof Fact.Avoids avoids) {
      values(avoids.term().extent(), avoids.values());
    } else if (fact instanceof Fact.Stays stays) {
      variable()
          .say(" is " + LinearText.relation(stays.end(), stays.limit()))
          .quote(ValueText.decimal(stays.limit().value()));
    } else if (fact instanceof Fact.Contains contains) {
      members(contains.members(), " in ");
    } else if (fact instanceof Fact.Excludes excludes) {
      nonMembers(excludes.term().extent(), excludes.members());
    } else if (fact instanceof Fact.SizeAtLeast least) {
      variable().say(" has at least " + Words.count(least.size(), "member", "members"));
    } else if (fact instanceof Fact.SizeAtMost most) {
      variable()
          .say(
              most.size() == 0
                  ? " is empty"
                  : " has at most " + Words.count(most.size(), "member", "members"));
    }
  }

  private void values(IntSet declared, IntSet avoided) {
    IntSet gone = avoided.inter(declared);
    IntSet left = declared.minus(gone);
    boolean ordered = !(type instanceof Type.Enumeration);
    variable();
    if (left.isSingleton()) {
      out.say(" is ").quote(ValueText.element(left.min(), type));
    } else if (ordered && gone.max() < left.min()) {
      out.say(" is at least ").quote(Long.toString(left.min()));
    } else if (ordered && gone.min() > left.max()) {
      out.say(" is at most ").quote(Long.toString(left.max()));
    } else if (gone.isSingleton()) {
      out.say(" is not ").quote(ValueText.element(gone.min(), type));
    } else {
      boolean fewerLeft =
          left.size() < gone.size() || (ordered && left.rangeCount() < gone.rangeCount());
      out.say(fewerLeft ? " is in " : " is not in ")
          .quote(ValueText.brief(fewerLeft ? left : gone, type));
    }
  }

  private void nonMembers(IntSet declared, IntSet excluded) {
    IntSet left = declared.minus(excluded);
    if (excluded.size() <= MOST_NAMED || excluded.size() <= left.size()) {
      members(excluded, " not in ");
    } else if (left.isEmpty()) {
      variable().say(" is empty");
    } else {
      variable().say(" holds nothing outside ").quote(ValueText.brief(left, type.element()));
    }
  }

  private void members(IntSet members, String relation) {

    if (members.size() <= MOST_NAMED) {
      out.list(
          Arrays.stream(members.toArray()).boxed().toList(),
          MOST_NAMED,
          member -> out.quote(ValueText.element(member, type.element())));
    } else {
      out.say("the members of ").quote(ValueText.brief(members, type.element()));
    }
    out.say((members.isSingleton() ? " is" : " are") + relation);
    variable();
  }

  private Sentence.Builder variable() {
    return justNamed ? out.say("it") : out.quote(name);
  }
}
