package org.setm.server.editor;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.setm.dsl.source.Span;

/**
 * What to show over a name.
 *
 * @param span the text that it is about
 * @param facts lines to show as they are, in a fixed-width font
 * @param prose paragraphs of plain text
 */
public record HoverText(Span span, List<String> facts, List<String> prose) {
  /** Markdown in which the model's own text stays text. */
  public String markdown() {
    String code = String.join("\n", facts);
    int longestRun =
        Pattern.compile("`+")
            .matcher(code)
            .results()
            .mapToInt(run -> run.end() - run.start())
            .max()
            .orElse(0);
    String fence = "`".repeat(Math.max(3, longestRun + 1));
    StringBuilder text = new StringBuilder(fence + "text\n" + code + "\n" + fence);
    prose.forEach(
        paragraph ->
            text.append("\n\n")
                .append(
                    paragraph.replaceAll(
                        "[\\p{Punct}&&[^,;'\"?]&&[^.]]|\\.(?! |$)|(?<=^\\d{1,9})\\.", "\\\\$0")));
    return text.toString();
  }

  public String plain() {
    return Stream.concat(Stream.of(String.join("\n", facts)), prose.stream())
        .collect(Collectors.joining("\n\n"));
  }
}
