package org.setm.engine.schedule;

/**
 * The literal "this side is at least this value", packed in a long. Side {@code 2v} is variable
 * {@code v}, and side {@code 2v + 1} its negative, so an upper bound is a lower one too.
 */
final class Limit {
  private Limit() {}

  static long of(int side, int value) {
    return (long) side << Integer.SIZE | Integer.toUnsignedLong(value);
  }

  static int side(long limit) {
    return (int) (limit >> Integer.SIZE);
  }

  static int value(long limit) {
    return (int) limit;
  }

  static long not(long limit) {
    return of(side(limit) ^ 1, 1 - value(limit));
  }
}
