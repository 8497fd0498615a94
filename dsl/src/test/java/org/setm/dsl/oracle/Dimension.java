package org.setm.dsl.oracle;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is known about one dimension of a list before it is evaluated.
 *
 * @param indices empty if they are not known
 * @param positional no entry can be absent
 * @param occupied constants alone never make it empty
 */
record Dimension(Kind index, List<Rational> indices, boolean positional, boolean occupied) {
  static Dimension over(Kind index, List<Rational> indices) {
    return new Dimension(index, indices, true, !indices.isEmpty());
  }

  static Dimension ofLength(int length) {
    return over(Kind.INT, Values.range(1, length));
  }

  List<Dimension> around(List<Dimension> inner) {
    return Stream.concat(Stream.of(this), inner.stream()).toList();
  }

  /** What holds of both of two lists. */
  static List<Dimension> common(List<Dimension> one, List<Dimension> other) {
    return IntStream.range(0, one.size()).mapToObj(i -> one.get(i).common(other.get(i))).toList();
  }

  private Dimension common(Dimension other) {
    Unfit.unless(index == other.index);
    return new Dimension(
        index,
        indices.equals(other.indices) ? indices : List.of(),
        positional && other.positional,
        occupied && other.occupied);
  }

  /** A variable that chooses among lists of unequal shape decides which entries there are. */
  static List<Dimension> chosenBy(Expr chooser, List<Dimension> shape) {
    return shape.stream()
        .map(
            d ->
                chooser.isConstant() || !d.indices.isEmpty()
                    ? d
                    : new Dimension(d.index, d.indices, false, d.occupied))
        .toList();
  }
}
