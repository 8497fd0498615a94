package org.setm.dsl.analysis;

import java.util.List;
import org.setm.dsl.program.Program;

/**
 * All that a program was read from. Two programs with equal texts have the same ground model.
 *
 * @param model its own text, and those that it includes
 * @param data the text of each data file or sheet
 * @param layouts how each of those was read
 */
public record Texts(List<String> model, List<String> data, List<List<String>> layouts) {
  public static Texts of(Program program) {
    return new Texts(
        program.symbols().parts().stream().map(part -> part.source().text()).toList(),
        program.dataReadings().stream().map(reading -> reading.source().text()).toList(),
        program.dataReadings().stream().map(reading -> reading.lines()).toList());
  }
}
