package org.setm.engine.structure;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A permutation of a design's blocks, together with one of its elements. */
public record Relabelling(List<Integer> blocks, List<Integer> elements) {
  public static Relabelling identity(Design design) {
    return new Relabelling(upTo(design.blocks().size()), upTo(design.elements().size()));
  }

  /** Whether it maps the design onto itself, and so each solution to a solution. */
  public boolean keeps(Design design) {
    for (int b = 0; b < blocks.size(); b++) {
      Design.Block own = design.blocks().get(b);
      if (!design
          .blocks()
          .get(blocks.get(b))
          .equals(
              new Design.Block(
                  image(own.sure()), image(own.possible()), own.least(), own.most()))) {
        return false;
      }
    }
    return keepsAll(design.shares(), this::image)
        && design.packings().stream().allMatch(rows -> keepsAll(rows, this::image))
        && keepsAll(
            design.commons(),
            one ->
                new Design.Common(
                    List.of(blocks.get(one.first()), blocks.get(one.second())), one.allowed()));
  }

  private Design.Share image(Design.Share share) {
    return new Design.Share(image(share.blocks()), share.least(), share.most());
  }

  static List<Integer> upTo(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  private static <T> boolean keepsAll(List<T> parts, UnaryOperator<T> image) {
    Set<T> all = new HashSet<>(parts);
    return parts.stream().map(image).allMatch(all::contains);
  }

  private List<Integer> image(List<Integer> some) {
    return some.stream().map(blocks::get).sorted().toList();
  }

  private BitSet image(BitSet some) {
    if (some.cardinality() == elements.size()) {
      return some;
    }
    BitSet image = new BitSet();
    for (int e = some.nextSetBit(0); e >= 0; e = some.nextSetBit(e + 1)) {
      image.set(elements.get(e));
    }
    return image;
  }
}
