package org.setm.server.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.setm.dsl.parse.Names;
import org.setm.dsl.report.Sentence;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/**
 * What to show over a piece of a model.
 *
 * @param span the text that it is about
 * @param facts lines to show as they are, in a fixed-width font
 * @param reasons why the bounds are what they are
 * @param prose paragraphs of plain text
 */
public record HoverText(Span span, List<String> facts, List<Sentence> reasons, List<String> prose) {
  private static final Pattern BACKQUOTES = Pattern.compile("`+");
  private static final Pattern LINK_MARKUP = Pattern.compile("[\\p{Punct}&&[^./-]]");
  private static final Pattern MARKUP =
      Pattern.compile("[\\p{Punct}&&[^,;'\"?]&&[^.]]|\\.(?! |$)|(?<=^\\d{1,9})\\.");

  /**
   * Markdown in which the model's own text stays text. Lines link into the document at {@code uri},
   * or into the other file that they are in.
   */
  public String markdown(String uri) {
    String code = String.join("\n", facts);
    String fence = fence(code, 3);

    return paragraphs(
        fence + "text\n" + code + "\n" + fence,
        sentence ->
            sentence.parts().stream()
                .map(part -> markdown(part, uri))
                .collect(Collectors.joining()),
        paragraph -> MARKUP.matcher(paragraph).replaceAll("\\\\$0"));
  }

  public String plain() {
    return paragraphs(String.join("\n", facts), Sentence::text, paragraph -> paragraph);
  }

  /** This text under the facts of another. */
  public HoverText after(HoverText first) {
    List<String> all = Stream.of(first.facts, List.of(""), facts).flatMap(List::stream).toList();
    return new HoverText(span, all, reasons, prose);
  }

  HoverText with(List<String> moreProse) {
    return new HoverText(
        span, facts, reasons, Stream.concat(prose.stream(), moreProse.stream()).toList());
  }

  private String paragraphs(
      String head, Function<Sentence, String> sentence, UnaryOperator<String> paragraph) {
    StringBuilder text = new StringBuilder(head);
    for (boolean bySearch : new boolean[] {false, true}) {
      List<Sentence> some = reasons.stream().filter(one -> one.bySearch() == bySearch).toList();
      if (!some.isEmpty()) {
        text.append(bySearch ? "\n\nBy search:" : "\n\nBy rules:");
        list(some, "", sentence, text);
      }
    }
    prose.forEach(one -> text.append("\n\n").append(paragraph.apply(one)));
    return text.toString();
  }

  private static void list(
      List<Sentence> items,
      String indent,
      Function<Sentence, String> sentence,
      StringBuilder text) {
    for (Sentence item : items) {
      text.append('\n').append(indent).append("- ").append(sentence.apply(item));
      list(item.because(), indent + "  ", sentence, text);
    }
  }

  /** The plain parts are setm's own words, and have no markup in them. */
  private String markdown(Sentence.Part part, String uri) {
    if (part instanceof Sentence.Quoted quoted) {
      String fence = fence(quoted.text(), 1);
      String gap = fence.length() > 1 ? " " : "";
      return fence + gap + Names.printable(quoted.text()) + gap + fence;
    }
    return part instanceof Sentence.Line line ? link(line, uri) : ((Sentence.Plain) part).text();
  }

  private String link(Sentence.Line line, String uri) {
    Source source = line.span().source();
    Path path = source.path();
    String target =
        (path == null || source.name().equals(span.source().name()) ? uri : path.toUri().toString())
            .replace("(", "%28")
            .replace(")", "%29")
            .replace(" ", "%20")
            .replace("<", "%3C")
            .replace(">", "%3E");
    String text = LINK_MARKUP.matcher(line.text()).replaceAll("\\\\$0");
    return "[" + text + "](" + target + "#L" + line.span().line() + ")";
  }

  private static String fence(String code, int shortest) {
    return "`"
        .repeat(
            Math.max(
                shortest,
                1
                    + BACKQUOTES
                        .matcher(code)
                        .results()
                        .mapToInt(run -> run.end() - run.start())
                        .max()
                        .orElse(0)));
  }
}
