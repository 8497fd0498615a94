package org.setm.server.assist;

import java.util.Comparator;
import java.util.List;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/** The span's text gives way to the replacement. */
public record Edit(Span span, String replacement) {
  /** The text after those of the edits that are in it, which must not overlap. */
  public static String apply(Source source, List<Edit> edits) {
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (Edit edit :
        edits.stream()
            .filter(one -> one.span.source() == source)
            .sorted(Comparator.comparingInt(one -> one.span.start()))
            .toList()) {
      text.append(source.text(), copied, edit.span.start()).append(edit.replacement);
      copied = edit.span.end();
    }
    return text.append(source.text().substring(copied)).toString();
  }
}
