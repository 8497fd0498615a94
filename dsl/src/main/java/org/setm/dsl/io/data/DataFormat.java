package org.setm.dsl.io.data;

import java.util.List;
import java.util.Locale;
import org.setm.dsl.source.Problems;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/** The kinds of data file. */
public enum DataFormat {
  JSON,
  TABLE,
  DZN;

  /** A file that starts as a JSON object is JSON. Otherwise the end of its name decides. */
  public static DataFormat of(Source source) {
    if (source.sheet() != null) {
      return TABLE;
    }
    String name = source.name().toLowerCase(Locale.ROOT);
    boolean table =
        name.endsWith(".csv")
            || name.endsWith(".tsv")
            || (name.endsWith(".txt") && source.text().contains("\t"));
    if ((!table && !name.endsWith(".dzn")) || JsonData.startsAsObject(source)) {
      return JSON;
    }
    return table ? TABLE : DZN;
  }

  /** If the file is not data, the error is at {@code mention} and shows none of its text. */
  public Contents read(Source source, Span mention, List<Receiver> receivers, Problems problems) {
    return switch (this) {
      case JSON -> new Contents(JsonData.read(source, mention).fields(), List.of(), List.of());
      case TABLE -> new CsvData(source, receivers).read(mention, problems);
      case DZN -> DznNames.resolve(new DznData(source).read(mention));
    };
  }
}
