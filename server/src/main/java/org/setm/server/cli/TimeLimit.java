package org.setm.server.cli;

import com.google.common.primitives.Doubles;
import picocli.CommandLine;

/** Reads the value of {@code --time-limit}. */
final class TimeLimit implements CommandLine.ITypeConverter<Double> {
  @Override
  public Double convert(String text) {
    Double seconds = Doubles.tryParse(text.strip());
    if (seconds == null || !(seconds >= 0)) {
      throw new CommandLine.TypeConversionException(
          "it takes a number of seconds that is not negative");
    }
    return seconds;
  }
}
