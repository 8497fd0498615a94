package org.setm.dsl.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** The seeded source of every choice. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  int between(int low, int high) {
    return random.nextInt(low, high + 1);
  }

  boolean percent(int chance) {
    return random.nextInt(100) < chance;
  }

  <T> T among(List<T> options) {
    Unfit.unless(!options.isEmpty());
    return options.get(random.nextInt(options.size()));
  }

  <T> List<T> several(int least, int most, Supplier<T> draw) {
    List<T> drawn = new ArrayList<>();
    for (int left = between(least, most); left > 0; left--) {
      drawn.add(draw.get());
    }
    return drawn;
  }

  <T> List<T> shuffled(List<T> items) {
    List<T> shuffled = new ArrayList<>();
    items.forEach(item -> shuffled.add(between(0, shuffled.size()), item));
    return shuffled;
  }
}
