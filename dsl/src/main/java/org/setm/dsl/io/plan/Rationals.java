package org.setm.dsl.io.plan;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.setm.dsl.source.Typography;

/** The exact values of the numbers in a plan. */
final class Rationals {
  private static final Pattern FRACTION =
      Pattern.compile(" *-?\\d+(\\.\\d+)? *(/ *0*[1-9]\\d* *)?");

  private Rationals() {}

  /** Reads "2.5" or "1/3". */
  static Optional<BigFraction> parse(String text) {
    String written = Typography.plainMinus(text);
    if (!FRACTION.matcher(written).matches()) {
      return Optional.empty();
    }
    List<String> parts = Splitter.on('/').trimResults().splitToList(written);
    return Optional.of(
        of(new BigDecimal(parts.get(0)))
            .divide(parts.size() > 1 ? new BigInteger(parts.get(1)) : BigInteger.ONE));
  }

  static BigFraction of(BigDecimal value) {
    return BigFraction.of(value.unscaledValue()).multiply(BigFraction.of(10).pow(-value.scale()));
  }
}
