package org.setm.dsl.io.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.io.data.Cell;
import org.setm.dsl.io.data.DataFormat;
import org.setm.dsl.io.data.PlainTable;
import org.setm.dsl.io.xlsx.Workbooks;
import org.setm.dsl.io.xlsx.Worksheet;
import org.setm.dsl.plan.Plan;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.TextFiles;

/**
 * The plans in a file, matched by label to the variables of a model. Only JSON holds several.
 * Reading throws a {@link ProblemException} for bad input, and notes what it leaves out.
 */
public record PlanFile(List<WrittenPlan> plans) {
  public static PlanFile read(Path file, GroundModel ground, Problems notes) {
    if (!Workbooks.isSpreadsheet(file)) {
      return read(TextFiles.read(file, notes), ground, notes);
    }
    Span mention = Span.ofName(file.toString());
    Tables tables = new Tables(ground, notes);
    for (Worksheet sheet : Workbooks.read(file, mention)) {
      if (!tables.sheetNames.isDerived(sheet.name())) {
        if (tables.read(sheet.source(), sheet.name(), sheet)) {
          sheet.warnings().forEach(notes::add);
        } else if (!sheet.top().isEmpty()) {
          notes.add(
              Code.UNUSED_DATA,
              sheet.source().span(0, 0),
              "this sheet is not used: no header in it names a variable of the model");
        }
      }
    }
    return checked(List.of(tables.plan), ground, mention);
  }

  /** For JSON or CSV that has been read as text. */
  public static PlanFile read(Source source, GroundModel ground, Problems notes) {
    Span mention = Span.ofName(source.name());
    if (source.name().matches("(?is).*\\.html?")) {
      throw new ProblemException(
          Code.FILE,
          mention,
          "a web page cannot be read as a plan; write the plan as `.xlsx`, `.csv` or `.json`");
    } else if (DataFormat.of(source) != DataFormat.TABLE) {
      return checked(JsonPlans.read(source, ground, new Strangers(notes)), ground, mention);
    }
    Tables tables = new Tables(ground, notes);
    tables.read(source, source.name().replaceAll("(?s).*[/\\\\]|\\.[^.]*$", ""), null);
    return checked(List.of(tables.plan), ground, mention);
  }

  /** The last of them, which is the best if a search listed them. */
  public Plan plan() {
    return plans.get(plans.size() - 1).plan();
  }

  /** A file that leaves everything free is the wrong file. */
  private static PlanFile checked(List<WrittenPlan> plans, GroundModel ground, Span mention) {
    if (!ground.model().variables().isEmpty()
        && plans.stream().anyMatch(one -> one.plan().values().isEmpty())) {
      throw new ProblemException(
          Code.DATA,
          mention,
          "`"
              + mention.source().name()
              + "` gives no variable of this model a value; its headers must name the variables, and its labels be those of the data");
    }
    return new PlanFile(plans);
  }

  /** The tables of one plan. */
  private static final class Tables {
    final WrittenPlan plan = new WrittenPlan();
    final SheetNames sheetNames;
    private final GroundModel ground;
    private final Problems notes;
    private final Strangers strangers;
    private final Vocabulary vocabulary;

    Tables(GroundModel ground, Problems notes) {
      List<Shape> shapes = Shape.allOf(ground);
      this.ground = ground;
      this.notes = notes;
      strangers = new Strangers(notes);
      vocabulary = new Vocabulary(shapes);
      sheetNames = new SheetNames(shapes);
    }

    boolean read(Source source, String name, @Nullable Worksheet sheet) {
      List<List<Cell>> rows = PlainTable.rows(source, vocabulary::isHeader, vocabulary::isLabel);
      List<Cell> cells = rows.stream().flatMap(List::stream).toList();
      Optional<Shape> namesake =
          vocabulary.shapes().stream()
              .filter(one -> sheetNames.of(one).equalsIgnoreCase(name))
              .findFirst();
      TableEntries entries =
          new TableEntries(ground, vocabulary, plan, strangers, notes, cells, sheet);
      if (new TableReader(vocabulary, entries, rows, namesake).read()) {
        return true;
      }
      // To pass over a variable's own table would leave it free, and a broken plan would seem
      // sound.
      Shape lost =
          namesake
              .filter(one -> one.isVariable() && !one.isScalar() && !rows.isEmpty())
              .orElse(null);
      if (lost != null && !Shape.leaves(lost.open()).isEmpty()) {
        throw new ProblemException(
            Code.DATA,
            rows.get(0).get(0).span(),
            "this table is named after `"
                + lost.name()
                + "`, but has no header for it; restore the one that `solve --output` writes");
      }
      return lost != null;
    }
  }
}
