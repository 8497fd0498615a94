package org.setm.dsl.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.setm.dsl.program.Program;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.source.Source;

/**
 * All that a program was read from. Two programs with equal texts have the same ground model.
 *
 * @param model its own text, and those that it includes
 * @param data the text of each data file or sheet, and of each value of a scenario
 * @param layouts how each of those was read
 */
public record Texts(List<String> model, List<String> data, List<List<String>> layouts) {
  public static Texts of(Program program) {
    return of(program, program.symbols().parts().stream().map(Symbols.Part::source));
  }

  /** Without the statements that were added for one search, such as pins. */
  public static Texts ofDocuments(Program program) {
    Symbols symbols = program.symbols();
    return of(
        program,
        Stream.concat(
            Stream.of(symbols.root()), symbols.includes().stream().map(Symbols.Include::target)));
  }

  private static Texts of(Program program, Stream<Source> model) {
    return new Texts(
        model.map(Source::text).toList(),
        program.dataReadings().stream().map(reading -> reading.source().text()).toList(),
        program.dataReadings().stream().map(reading -> reading.lines()).toList());
  }
}
