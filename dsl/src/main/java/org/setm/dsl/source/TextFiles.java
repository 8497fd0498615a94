package org.setm.dsl.source;

import com.google.common.primitives.Bytes;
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
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.setm.engine.base.Allowance;

/** The one place that reads and rewrites files, however their editor saved them. */
public final class TextFiles {
  private static final int MAX_BYTES = 64 << 20;

  private static final Charset LEGACY = Charset.forName("windows-1252");

  /** In Windows-1252, what may be the last byte of a letter in the file's true encoding. */
  private static final Pattern DOUBTFUL_SPACE = Pattern.compile("[^\\x00-\\x7F\\xA0]\\xA0");

  private record Marked(Charset charset, List<Integer> mark) {
    Marked(Charset charset, Integer... mark) {
      this(charset, List.of(mark));
    }

    byte[] encode(String text) {
      return Bytes.concat(Bytes.toArray(mark), text.getBytes(charset));
    }
  }

  /**
   * {@code firstInvalid} is the offset of the byte that made it fall back on Windows-1252, or -1.
   */
  private record Decoded(String text, Marked encoding, int firstInvalid) {}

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
    return sourceOf(bytesOf(path, mention), path, mention, problems);
  }

  /** Reads a stream as if it were a file of that name in the current folder. */
  public static Source read(InputStream in, Path name, Problems problems) {
    Span mention = Span.ofName(name.toString());
    try {
      return sourceOf(bytesOf(in, name, mention), name, mention, problems);
    } catch (IOException failure) {
      throw unreadable(failure, name, mention);
    }
  }

  private static Source sourceOf(byte[] bytes, Path path, Span mention, Problems problems) {
    Decoded decoded = decode(bytes);
    if (decoded.text.indexOf('\0') >= 0) {
      throw new ProblemException(Code.FILE, mention, "`" + path + "` is not a text file");
    }
    Source source = new Source(path.toString(), path, decoded.text);
    if (decoded.firstInvalid >= 0) {
      problems.add(
          Code.ENCODING,
          source.span(decoded.firstInvalid, decoded.firstInvalid + 1),
          "this file is not UTF-8, so it was read as Windows-1252; save it as UTF-8 if names look wrong");
    }
    return source;
  }

  /**
   * Gives a file that was read as {@code old} a new text, in the encoding that it has. Throws a
   * {@link ProblemException}, and leaves the file as it is, if anything could be lost.
   */
  public static void rewrite(Path path, String old, String text) {
    Span mention = Span.ofName(path.toString());
    String refusal = "cannot write `" + path + "`: ";
    if (!Files.isRegularFile(path)) {
      throw new ProblemException(Code.FILE, mention, refusal + "it is not a regular file");
    }
    byte[] before = bytesOf(path, mention);
    Decoded decoded = decode(before);
    if (!decoded.text.equals(old)) {
      throw new ProblemException(Code.FILE, mention, refusal + "it has changed since it was read");
    }
    byte[] after = decoded.encoding.encode(text);
    if (!Arrays.equals(decoded.encoding.encode(old), before)
        || !decode(after).text.equals(text)
        || (decoded.firstInvalid >= 0 && doubtfulSpaces(old) != doubtfulSpaces(text))) {
      throw new ProblemException(
          Code.FILE, mention, refusal + "its encoding is uncertain; save it as UTF-8 first");
    }
    try {
      AtomicFiles.replace(path, after);
    } catch (IOException failure) {
      throw new ProblemException(Code.FILE, mention, refusal + cause(failure, path));
    }
  }

  private static long doubtfulSpaces(String text) {
    return DOUBTFUL_SPACE.matcher(text).results().count();
  }

  private static byte[] bytesOf(Path path, Span mention) {
    try (InputStream in = Files.newInputStream(path)) {
      return bytesOf(in, path, mention);
    } catch (IOException failure) {
      throw unreadable(failure, path, mention);
    }
  }

  private static byte[] bytesOf(InputStream in, Path path, Span mention) throws IOException {
    int most = Allowance.ofInt(MAX_BYTES);
    byte[] bytes = in.readNBytes(most + 1);
    if (bytes.length > most) {
      throw new ProblemException(
          Code.TOO_LARGE,
          mention,
          "`"
              + path
              + "` is larger than the limit of "
              + Math.round(most / (double) (1 << 20))
              + " MiB"
              + Allowance.ADVICE);
    }
    return bytes;
  }

  private static ProblemException unreadable(IOException failure, Path path, Span mention) {
    return new ProblemException(
        Code.FILE, mention, "cannot read `" + path + "`: " + cause(failure, path));
  }

  private static Decoded decode(byte[] bytes) {
    Marked encoding = encodingOf(bytes);
    ByteBuffer content =
        ByteBuffer.wrap(bytes, encoding.mark.size(), bytes.length - encoding.mark.size());
    CharBuffer text = CharBuffer.allocate(bytes.length);
    return encoding.charset.newDecoder().decode(content, text, true).isError()
        ? new Decoded(new String(bytes, LEGACY), new Marked(LEGACY), content.position())
        : new Decoded(text.flip().toString(), encoding, -1);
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
