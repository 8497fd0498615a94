package org.setm.dsl.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** The one place that reads files, however their editor saved them. */
public final class TextFiles {
  private static final int MAX_BYTES = 64 << 20;

  private record Marked(Charset charset, List<Integer> mark) {
    Marked(Charset charset, Integer... mark) {
      this(charset, List.of(mark));
    }
  }

  private static final List<Marked> MARKS =
      List.of(
          new Marked(StandardCharsets.UTF_8, 0xEF, 0xBB, 0xBF),
          new Marked(Charset.forName("UTF-32LE"), 0xFF, 0xFE, 0, 0),
          new Marked(Charset.forName("UTF-32BE"), 0, 0, 0xFE, 0xFF),
          new Marked(StandardCharsets.UTF_16LE, 0xFF, 0xFE),
          new Marked(StandardCharsets.UTF_16BE, 0xFE, 0xFF));

  private TextFiles() {}

  /** Reads a file that the user named on the command line. */
  public static Source read(Path path, Problems problems) {
    return read(path, Span.ofName(path.toString()), problems);
  }

  /** Throws a {@link ProblemException} at {@code mention} if the file cannot be read as text. */
  public static Source read(Path path, Span mention, Problems problems) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(path)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException failure) {
      throw new ProblemException(
          Code.FILE, mention, "cannot read `" + path + "`: " + cause(failure, path));
    }
    if (bytes.length > MAX_BYTES) {
      throw new ProblemException(
          Code.TOO_LARGE, mention, "`" + path + "` is larger than the limit of 64 MiB");
    }
    Marked encoding = encodingOf(bytes);
    ByteBuffer content =
        ByteBuffer.wrap(bytes, encoding.mark.size(), bytes.length - encoding.mark.size());
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean valid = !encoding.charset.newDecoder().decode(content, text, true).isError();
    String decoded =
        valid ? text.flip().toString() : new String(bytes, Charset.forName("windows-1252"));
    if (decoded.indexOf('\0') >= 0) {
      throw new ProblemException(Code.FILE, mention, "`" + path + "` is not a text file");
    }
    Source source = new Source(path.toString(), path, decoded);
    if (!valid) {
      problems.add(
          Code.ENCODING,
          source.span(content.position(), content.position() + 1),
          "this file is not UTF-8, so it was read as Windows-1252; save it as UTF-8 if names look wrong");
    }
    return source;
  }

  /** Why a file could not be read or written, in plain words. */
  public static String cause(IOException failure, Path path) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    return Files.isDirectory(path) ? "it is a folder" : String.valueOf(failure.getMessage());
  }

  private static Marked encodingOf(byte[] bytes) {
    for (Marked marked : MARKS) {
      List<Integer> mark = marked.mark;
      if (bytes.length >= mark.size()
          && IntStream.range(0, mark.size()).allMatch(i -> (bytes[i] & 0xFF) == mark.get(i))) {
        return marked;
      }
    }
    // With no mark, UTF-16 shows in the zero beside the first character, which is nearly always
    // ASCII.
    if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
      return new Marked(bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    return new Marked(StandardCharsets.UTF_8);
  }
}
