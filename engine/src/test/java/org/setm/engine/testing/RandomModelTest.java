package org.setm.engine.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.setm.engine.model.Op;

class RandomModelTest {
  @Test
  void usesEveryOperatorSoThatANewOneCannotGoUntested() {
    Set<Class<?>> used = new HashSet<>();
    Seeds.each(
        300,
        seed ->
            new RandomModel(seed, false)
                .model()
                .terms()
                .forEach(term -> used.add(term.op().getClass())));
    Seeds.each(
        100,
        seed ->
            new RandomReals(seed).model().terms().forEach(term -> used.add(term.op().getClass())));
    for (Class<?> family : Op.class.getPermittedSubclasses()) {
      assertThat(used).contains(family.getPermittedSubclasses());
    }
  }

  @Test
  void makesBothSolvableAndUnsolvableModels() {
    long solvable =
        LongStream.range(0, 200)
            .filter(seed -> !new RandomModel(seed, false).solutions().isEmpty())
            .count();
    assertThat(solvable).isBetween(60L, 170L);
  }
}
