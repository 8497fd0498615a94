package org.setm.dsl.io.imports;

import java.util.List;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;

/** One format of problem file. */
public interface ImportFormat {
  /** In the order in which they are tried. */
  List<ImportFormat> ALL =
      List.of(new DimacsGraph(), new DimacsCnf(), new PropFormula(), new OrLibraryCover());

  /** What {@code --format} calls it. */
  String name();

  /** Whether the file starts, or is named, as those of this format are. */
  boolean recognises(Source source);

  /** Throws a {@link org.setm.dsl.source.ProblemException} at the first mistake. */
  Imported read(Source source, Problems warnings);
}
