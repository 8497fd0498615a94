package org.setm.engine.reduce;

import org.setm.engine.base.IntSet;
import org.setm.engine.model.SetBounds;

/**
 * Exactly what {@code |A ∩ B| ≤ most} leaves of {@code A}. Both sets first take the elements that
 * the other cannot have, and then divide those that are open to both. Each member that they need
 * beyond that is a shared one.
 *
 * @param maxSize below the least size of {@code A} if the two must share too much
 */
record SharedMembers(IntSet needed, IntSet barred, long maxSize) {
  static boolean narrows(SetBounds a, SetBounds b, long most) {
    if (a.isFixed() && b.isFixed()) {
      return a.lower().intersects(b.lower()) && a.lower().inter(b.lower()).size() > most;
    }
    return a.lower().inter(b.lower()).size() > most
        || of(a, b, most).narrows(a)
        || of(b, a, most).narrows(b);
  }

  /** For sets whose sure members alone do not share too much. */
  static SharedMembers of(SetBounds a, SetBounds b, long most) {
    IntSet open = a.upper().minus(a.lower());
    IntSet own = open.minus(b.upper());
    IntSet theirs = open.inter(b.lower());
    IntSet contested = open.minus(own).minus(theirs);
    long spare = most - a.lower().inter(b.lower()).size();
    long lacks = a.minSize() - a.lower().size() - own.size();
    long rivalLacks =
        b.minSize() - b.lower().size() - b.upper().minus(b.lower()).minus(a.upper()).size();
    // How many members that are not its own A can take.
    long room = contested.size() + spare - Math.max(0, rivalLacks);
    IntSet needed = IntSet.EMPTY;
    IntSet barred = spare == 0 ? theirs : IntSet.EMPTY;
    if (room == 0) {
      barred = theirs.union(contested);
    }
    if (lacks == room) {
      needed = rivalLacks <= 0 ? own.union(contested) : own;
    }
    return new SharedMembers(needed, barred, a.lower().size() + own.size() + room);
  }

  boolean narrows(SetBounds a) {
    return !needed.isEmpty() || !barred.isEmpty() || maxSize < a.maxSize();
  }
}
