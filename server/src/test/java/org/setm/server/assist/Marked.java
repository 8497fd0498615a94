package org.setm.server.assist;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Language;
import org.setm.dsl.program.Program;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.type.Inputs;

/** A checked model, written with {@code $0} where the cursor is. */
record Marked(Program program, int offset) {
  static Marked of(String text) {
    return at(null, text);
  }

  static Marked at(@Nullable Path file, String text) {
    return new Marked(
        Language.check(new Source("m.setm", file, text.replace("$0", "")), Inputs.NONE),
        text.indexOf("$0"));
  }

  Symbols symbols() {
    return program.symbols();
  }

  Source source() {
    return program.source();
  }

  /** The text with each span between « and ». */
  String showing(List<Span> spans) {
    return Edit.apply(
        source(), spans.stream().map(span -> new Edit(span, "«" + span.text() + "»")).toList());
  }
}
