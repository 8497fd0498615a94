package org.setm.server.assist;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.parse.Word;
import org.setm.dsl.program.Basic;
import org.setm.dsl.program.Builtin;
import org.setm.dsl.program.Symbol;
import org.setm.dsl.program.Type;
import org.setm.dsl.scope.Resolver;
import org.setm.dsl.scope.Sentence;

/** Guesses types from the words around a place, as a statement that is being typed has no tree. */
final class Expectation {
  private static final Type ANY_SET = new Type.SetOf(Basic.NOTHING);

  private final Sentence sentence;
  private final int index;
  private final Map<String, Symbol> visible = new HashMap<>();

  Expectation(Resolver.Place place) {
    sentence = place.sentence();
    index = place.index();
    place.visible().forEach(symbol -> visible.put(symbol.name(), symbol));
  }

  /** The type of the operand that ends just before the place. */
  @Nullable Type left() {
    return endingAt(index - 1);
  }

  /** The type of what stands before the dot, at the place of a field. */
  @Nullable Type owner() {
    return endingAt(index - 2);
  }

  /** The type that belongs at the place, if the words before it tell. */
  @Nullable Type wanted() {
    Word previous = sentence.at(index - 1);
    Type left = endingAt(index - (sentence.at(index - 2).is("not") ? 3 : 2));
    if (previous.is(
        "union", "∪", "inter", "∩", "diff", "\\", "symdiff", "subset", "⊆", "⊈", "superset", "⊇")) {
      return left instanceof Type.SetOf ? left : ANY_SET;
    } else if (previous.is("in", "∈", "∉")) {
      return left != null && left.isElement() ? new Type.SetOf(left) : ANY_SET;
    } else if (previous.is("of", "containing", "|")) {
      return ANY_SET;
    } else if (previous.is("=", "!=", "≠", "<", "<=", "≤", ">", ">=", "≥", "..")) {
      return left;
    } else if (previous.is("+", "-", "*", "/", "div", "mod", "size", "weight", "priority")) {
      return Basic.INT;
    }
    return previous.opens() || previous.is(",") ? inBrackets() : null;
  }

  /** Whether a name has the type, or has it once it is indexed. */
  boolean fits(Symbol symbol, Type wanted) {
    Type type = typeOf(symbol);
    return type != null && (agree(type, wanted) || agree(type.leaf(), wanted));
  }

  static boolean fits(Builtin builtin, Type wanted) {
    return switch (builtin.result()) {
      case NUMBER -> wanted == Basic.INT || wanted == Basic.RATIONAL;
      case CONDITION -> wanted == Basic.BOOL;
      case SET -> wanted.isSet();
      case LIST -> wanted instanceof Type.ListOf;
      case ENTRY ->
          wanted instanceof Type.Enumeration
              || (wanted == Basic.INT && builtin != Builtin.NEXT && builtin != Builtin.PREV);
    };
  }

  private static boolean agree(Type a, Type b) {
    return (a == Basic.BOOL) == (b == Basic.BOOL) && Type.join(a, b) != null;
  }

  private @Nullable Type inBrackets() {
    int bracket = sentence.opening(index);
    Word before = sentence.at(bracket - 1);
    if (sentence.at(bracket).is("[")) {
      Type array = indexed(endingAt(bracket - 1), sentence.itemsBefore(bracket, index));
      return array instanceof Type.ListOf list ? list.index() : null;
    } else if (sentence.at(bracket).is("{")) {
      Type left = endingAt(bracket - (sentence.at(bracket - 2).is("not") ? 3 : 2));
      return left instanceof Type.SetOf ? left.element() : before.is("in", "∈", "∉") ? left : null;
    }
    return before.is("card", "union", "inter", "disjoint", "partition")
        ? ANY_SET
        : before.is("sum", "product", "abs") ? Basic.INT : before.is("count") ? Basic.BOOL : null;
  }

  private @Nullable Type endingAt(int last) {
    Deque<UnaryOperator<@Nullable Type>> steps = new ArrayDeque<>();
    int head = last;
    while (true) {
      Word end = sentence.at(head);
      int bracket = end.is("]") ? sentence.opening(head) : -1;
      if (bracket >= 0) {
        int indices = 1 + sentence.itemsBefore(bracket, head);
        steps.push(array -> indexed(array, indices));
        head = bracket - 1;
      } else if (end.isName() && sentence.at(head - 1).is(".")) {
        steps.push(tuple -> field(tuple, end.name()));
        head -= 2;
      } else {
        break;
      }
    }
    Word word = sentence.at(head);
    if (word.kind() == Word.Kind.NUMBER || word.is("|")) {
      return Basic.INT;
    } else if (word.is("}", "∅")) {
      return ANY_SET;
    }
    Symbol symbol = named(word.is(")") ? sentence.at(sentence.opening(head) - 1) : word);
    Type type = symbol == null ? null : typeOf(symbol);
    for (UnaryOperator<@Nullable Type> step : steps) {
      type = step.apply(type);
    }
    return type;
  }

  private static @Nullable Type field(@Nullable Type type, String name) {
    return type instanceof Type.TupleOf tuple && tuple.names().contains(name)
        ? tuple.typeAt(tuple.positionOf(name).orElseThrow())
        : null;
  }

  /** What a name of a generator receives of each entry: all of it, or a field of a tuple. */
  private static @Nullable Type partOf(@Nullable Type entry, Symbol name) {
    Sentence generator = new Sentence(Word.of(name.span().text()));
    int offset = name.nameSpan().start() - name.span().start();
    int at = (int) generator.words().stream().filter(word -> word.start() < offset).count();
    Deque<Integer> positions = new ArrayDeque<>();
    for (int bracket = generator.opening(at); bracket >= 0; bracket = generator.opening(at)) {
      positions.push(generator.itemsBefore(bracket, at));
      at = bracket;
    }
    Type type = entry;
    for (int position : positions) {
      type =
          type instanceof Type.TupleOf tuple && position < tuple.size()
              ? tuple.typeAt(position)
              : null;
    }
    return type;
  }

  /** A generator or index over a named set or a range has the type of its members. */
  private @Nullable Type typeOf(Symbol symbol) {
    if (symbol.kind() != Symbol.Kind.GENERATOR && symbol.kind() != Symbol.Kind.INDEX) {
      return symbol.type();
    }
    List<Word> domain =
        Word.of(symbol.span().text()).stream()
            .dropWhile(word -> !word.is("in", "∈"))
            .skip(1)
            .toList();
    if (domain.isEmpty()) {
      return null;
    }
    Symbol head = named(domain.get(0));
    Type type = head == null ? null : head.type();
    if (domain.size() > 1 && domain.get(1).is("..")) {
      return type instanceof Type.Enumeration ? type : Basic.INT;
    }
    return type == null
        ? null
        : domain.size() == 1
            ? partOf(type.element(), symbol)
            : type.leaf() instanceof Type.SetOf set ? set.element() : null;
  }

  private @Nullable Symbol named(Word word) {
    return word.isName() ? visible.get(word.name()) : null;
  }

  private static @Nullable Type indexed(@Nullable Type array, int indices) {
    Type type = array;
    for (int i = 0; i < indices; i++) {
      type = type instanceof Type.ListOf list ? list.element() : null;
    }
    return type;
  }
}
