package org.setm.engine.search.local;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.setm.engine.search.local.graph.Dice;
import org.setm.engine.search.local.graph.State;

/** Groups of decisions, and the groups that each decision is in. */
final class Groups {
  private static final int TRIES = 6;
  private static final int MOST_SCANNED = 2000;

  private final int[][] members;
  private final int[][] groupsOf;

  Groups(Collection<List<Integer>> groups, int decisions) {
    members =
        groups.stream()
            .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
    int[] counts = new int[decisions];
    groups.forEach(group -> group.forEach(decision -> counts[decision]++));
    groupsOf = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int group = 0; group < members.length; group++) {
      for (int decision : members[group]) {
        groupsOf[decision][--counts[decision]] = group;
      }
    }
  }

  /** The classes of decisions that share all their groups, where those are several. */
  Groups twins() {
    Map<IntBuffer, List<Integer>> classes = new LinkedHashMap<>();
    for (int decision = 0; decision < groupsOf.length; decision++) {
      if (groupsOf[decision].length > 1) {
        classes
            .computeIfAbsent(IntBuffer.wrap(groupsOf[decision]), key -> new ArrayList<>())
            .add(decision);
      }
    }
    return new Groups(
        classes.values().stream().filter(one -> one.size() > 2).toList(), groupsOf.length);
  }

  boolean isEmpty() {
    return members.length == 0;
  }

  int[] groupsOf(int decision) {
    return groupsOf[decision];
  }

  int[] members(int group) {
    return members[group];
  }

  /** One of the decision's groups, or -1. */
  int anyGroupOf(int decision, Dice dice) {
    int[] own = groupsOf[decision];
    return own.length == 0 ? -1 : own[dice.below(own.length)];
  }

  /** A member that has the value, or that has not, as asked. Or -1. */
  int find(int group, long value, boolean has, State state, Dice dice) {
    int[] own = members[group];
    for (int i = 0; i < TRIES; i++) {
      int decision = own[dice.below(own.length)];
      if ((state.value(decision) == value) == has) {
        return decision;
      }
    }
    for (int i = 0, place = dice.below(own.length);
        i < Math.min(own.length, MOST_SCANNED);
        i++, place = place + 1 == own.length ? 0 : place + 1) {
      if ((state.value(own[place]) == value) == has) {
        return own[place];
      }
    }
    return -1;
  }
}
