package org.setm.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.ValueText;
import org.setm.dsl.report.Score;

/**
 * The goals of one priority, added up. Numbers are integers, or fractions such as {@code 5/2}.
 *
 * @param bound no solution that is as good in the greater priorities is better than this
 */
public record Level(long priority, Optional<String> objective, Optional<String> bound) {
  /** The greatest priority first. */
  static List<Level> allOf(@Nullable Score score) {
    return Stream.ofNullable(score)
        .flatMap(whole -> whole.levels().stream())
        .map(
            one ->
                new Level(
                    one.priority().number(),
                    Optional.ofNullable(one.standing().objective()).map(ValueText::fraction),
                    Optional.ofNullable(one.standing().bound()).map(ValueText::fraction)))
        .toList();
  }
}
