package org.setm.dsl.io.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.setm.dsl.parse.Names;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;

/** Reads MiniZinc's strings, in which an octal or hexadecimal escape is one byte of UTF-8. */
final class DznStrings {
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:([0-7]{1,3})|x(\\p{XDigit}{1,2})|[btnfrs\"'\\\\]|())");

  private DznStrings() {}

  /** The token has its quotes. */
  static Datum.Text read(Span token) {
    String written = token.text().substring(1, token.text().length() - 1);
    return new Datum.Text(
        token, Names.normalized(written.contains("\\") ? unescaped(written, token) : written));
  }

  private static String unescaped(String written, Span token) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Matcher escape = ESCAPE.matcher(written);
    int from = 0;
    while (escape.find()) {
      bytes.writeBytes(written.substring(from, escape.start()).getBytes(UTF_8));
      bytes.write(byteOf(escape, token));
      from = escape.end();
    }
    bytes.writeBytes(written.substring(from).getBytes(UTF_8));
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes.toByteArray())).toString();
    } catch (CharacterCodingException malformed) {
      throw notUtf8(token);
    }
  }

  private static int byteOf(Matcher escape, Span token) {
    if (escape.group(3) != null) {
      throw DznTokens.invalid(token, "this string has a stray `\\`");
    }
    int value =
        escape.group(1) != null
            ? Integer.parseInt(escape.group(1), 8)
            : escape.group(2) != null
                ? Integer.parseInt(escape.group(2), 16)
                : escape.group().translateEscapes().charAt(0);
    if (value > 0xFF) {
      throw notUtf8(token);
    }
    return value;
  }

  private static ProblemException notUtf8(Span token) {
    return DznTokens.invalid(
        token, "the escapes in this string are not UTF-8; write the letters themselves");
  }
}
