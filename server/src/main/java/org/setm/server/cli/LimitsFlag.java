package org.setm.server.cli;

import com.google.common.primitives.Ints;
import org.jspecify.annotations.Nullable;
import org.setm.engine.base.Allowance;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The option that raises the size limits. */
final class LimitsFlag {
  private static final int MOST = 1000;

  @Option(
      names = "--limits",
      paramLabel = "N",
      order = 60,
      converter = Factor.class,
      description = "Multiply the limits on the size of input by N.")
  @Nullable Integer factor;

  static final class Factor implements CommandLine.ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      Integer factor = Ints.tryParse(text.strip());
      if (factor == null || factor < 1 || factor > MOST) {
        throw new CommandLine.TypeConversionException("it takes a whole number from 1 to " + MOST);
      }
      return factor;
    }
  }

  void apply() {
    Allowance.multiplyBy(factor);
  }
}
