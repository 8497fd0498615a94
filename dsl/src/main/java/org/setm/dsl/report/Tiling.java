package org.setm.dsl.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.ground.Place;
import org.setm.engine.base.IntSet;
import org.setm.engine.evaluate.Evaluation;
import org.setm.engine.model.Assignment;
import org.setm.engine.model.Term;

/**
 * Pieces that a solution has placed in one box, for drawing. They do not overlap.
 *
 * @param box its 2 or 3 side lengths. Cells count from 1, with the last coordinate fastest.
 */
public record Tiling(List<Long> box, List<Piece> pieces) {
  /** {@code label} is the piece's index in its array, or else its name, with no quotes. */
  public record Piece(String label, IntSet cells) {}

  /** A piece that would overlap another goes into a further copy of the box. */
  static List<Tiling> allOf(GroundModel ground, Assignment solution) {
    List<Tiling> tilings = new ArrayList<>();
    Evaluation values =
        new Evaluation(
            Term.closure(
                ground.placements().stream()
                    .flatMap(one -> Stream.of(one.condition(), one.piece()))
                    .toList()),
            solution);
    Set<List<Object>> drawn = new HashSet<>();
    for (GroundModel.Placement placement : ground.placements()) {
      if (values.of(placement.condition())
          && drawn.add(List.of(placement.piece(), placement.box()))) {
        IntSet cells = values.of(placement.piece());
        Predicate<Tiling> fits =
            one ->
                one.box.equals(placement.box())
                    && one.pieces.stream().noneMatch(piece -> piece.cells.intersects(cells));
        if (tilings.stream().noneMatch(fits)) {
          tilings.add(new Tiling(placement.box(), new ArrayList<>()));
        }
        List<Piece> pieces = tilings.stream().filter(fits).findFirst().orElseThrow().pieces;
        pieces.add(
            new Piece(
                ground
                    .placeOf(placement.piece())
                    .map(Tiling::label)
                    .orElse(Integer.toString(pieces.size() + 1)),
                cells));
      }
    }
    return tilings;
  }

  private static String label(Place.OfVariable place) {
    String key = TermText.key(place);
    return place.indices().isEmpty()
        ? key
        : key.substring(place.declaration().name().length() + 1, key.length() - 1);
  }
}
