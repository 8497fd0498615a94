package org.setm.engine.encode;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.setm.engine.base.Budget;
import org.setm.engine.base.IntSet;
import org.setm.engine.model.Assignment;
import org.setm.engine.sat.ClauseSink;
import org.setm.engine.structure.Design;
import org.setm.engine.structure.Grid;
import org.setm.engine.structure.Group;
import org.setm.engine.structure.Packing;
import org.setm.engine.structure.Relabelling;

/**
 * The solutions of a design that a group maps onto themselves, as clauses. Memberships that it maps
 * to each other are one variable, and constraints that it maps to each other are written once.
 */
public final class DesignEncoding {
  /** Past so many places, an order costs the solver more than it saves. */
  private static final int MOST_COMPARED = 200;

  private final Design design;
  private final Circuit circuit;
  private final int[][] cells;
  private final BitSet telling = new BitSet();

  /** The literals and the allowed totals of the counts that are written. */
  private final Set<List<Object>> counted = new HashSet<>();

  /** The group must keep the design. */
  public DesignEncoding(Design design, Group kept, ClauseSink sink, Budget budget) {
    this.design = design;
    circuit = new Circuit(sink, budget);
    cells = new int[design.blocks().size()][design.elements().size()];
    for (int b = 0; b < cells.length; b++) {
      declare(b, kept);
    }
    for (Design.Share share : design.shares()) {
      for (int e = 0; e < design.elements().size(); e++) {
        int element = e;
        count(
            share.blocks().stream().mapToInt(block -> cells[block][element]),
            IntSet.range(share.least(), share.most()));
      }
    }
    for (Design.Common common : design.commons()) {
      count(
          IntStream.range(0, design.elements().size())
              .map(e -> circuit.and(cells[common.first()][e], cells[common.second()][e])),
          common.allowed());
    }
    design.packings().forEach(rows -> pack(rows, kept));
    circuit.flush();
  }

  /**
   * Of the solutions that these relabellings lead from one to another, keeps at least the one whose
   * memberships come first. They must keep the design, and the encoding must assume no symmetry.
   */
  public void breakSymmetries(List<Relabelling> symmetries, Grid grid) {
    // The first row, then the first block of each row, is what an order can settle outright.
    List<Integer> order =
        Stream.of(
                grid.cells().get(0).stream(),
                grid.cells().stream().map(row -> row.get(0)),
                grid.cells().stream().flatMap(List::stream))
            .flatMap(blocks -> blocks)
            .distinct()
            .toList();
    for (Relabelling symmetry : symmetries) {
      int sameSoFar = Circuit.TRUE;
      Set<List<Integer>> compared = new HashSet<>();
      for (int block : order) {
        for (int e = 0; e < design.elements().size() && compared.size() < MOST_COMPARED; e++) {
          int own = cells[block][e];
          int image = cells[symmetry.blocks().get(block)][symmetry.elements().get(e)];
          if (own != image && compared.add(List.of(Math.min(own, image), Math.max(own, image)))) {
            int next = circuit.input();
            circuit.require(-sameSoFar, own, -image);
            circuit.require(-sameSoFar, own, next);
            circuit.require(-sameSoFar, -image, next);
            sameSoFar = next;
          }
        }
      }
    }
    circuit.flush();
  }

  public int variableCount() {
    return circuit.variableCount();
  }

  public long clauseCount() {
    return circuit.clauseCount();
  }

  /** The SAT variables that are worth branching on. */
  public BitSet decisionVariables() {
    BitSet all = (BitSet) telling.clone();
    circuit.highlightedVariables().forEach(all::set);
    return all;
  }

  public Assignment decode(IntPredicate satValue) {
    return design.assignment(
        (block, element) -> {
          int cell = cells[block][element];
          return Math.abs(cell) == Circuit.TRUE
              ? cell > 0
              : satValue.test(circuit.satLiteral(cell));
        });
  }

  private void declare(int block, Group kept) {
    Design.Block own = design.blocks().get(block);
    for (int element = 0; element < cells[block].length; element++) {
      if (cells[block][element] == 0) {
        int literal =
            own.sure().get(element)
                ? Circuit.TRUE
                : own.possible().get(element) ? circuit.input() : Circuit.FALSE;
        if (Math.abs(literal) != Circuit.TRUE) {
          telling.set(circuit.satLiteral(literal));
        }
        for (int g = 0; g < kept.order(); g++) {
          cells[kept.blocks[g][block]][kept.elements[g][element]] = literal;
        }
      }
    }
    count(Arrays.stream(cells[block]), IntSet.range(own.least(), own.most()));
  }

  private void count(IntStream stream, IntSet allowed) {
    int[] literals = stream.sorted().toArray();
    if (counted.add(List.of(Arrays.stream(literals).boxed().toList(), allowed))) {
      circuit.require(SumCode.count(circuit, literals, 0).within(allowed));
    }
  }

  private void pack(List<List<Integer>> rows, Group kept) {
    int count = design.elements().size();
    // If the blocks need as many pairs of elements as there are, every pair meets.
    boolean allMeet =
        rows.stream()
                    .flatMap(List::stream)
                    .mapToLong(block -> Packing.pairs(design.blocks().get(block).least()))
                    .sum()
                >= Packing.pairs(count)
            && rows.stream().allMatch(design::areDisjoint);
    boolean[][] written = new boolean[count][count];
    for (int first = 0; first < count; first++) {
      for (int second = first + 1; second < count; second++) {
        if (!written[first][second]) {
          Meetings.atMostOnce(
              circuit,
              rows.stream().map(row -> row.stream().map(block -> cells[block]).toList()).toList(),
              first,
              second,
              allMeet);
          circuit.flush();
          for (int[] images : kept.elements) {
            written[images[first]][images[second]] = true;
            written[images[second]][images[first]] = true;
          }
        }
      }
    }
  }
}
