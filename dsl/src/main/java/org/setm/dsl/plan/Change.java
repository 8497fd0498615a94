package org.setm.dsl.plan;

/** A variable's value in a plan, and its other value in a solution. */
public record Change(Plan.Entry entry, Object from, Object to) {
  /** For a set, the members that enter or leave. Else 1. */
  public long size() {
    return from instanceof Plan.Members before && to instanceof Plan.Members after
        ? before.without(after).size() + after.without(before).size()
        : 1;
  }
}
