package org.setm.dsl.parse;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.Token;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/** A token or a comment, as the editor's features see it. Any text divides into words. */
public record Word(Kind kind, String text, int start) {
  public enum Kind {
    /** Words such as {@code size}, which are keywords only in some places, count as names. */
    NAME,
    RESERVED,
    NUMBER,
    STRING,
    COMMENT,
    /** An operator, a bracket, a quote that is never closed, or a stray character. */
    SIGN
  }

  public int end() {
    return start + text.length();
  }

  public boolean is(String... spellings) {
    for (String spelling : spellings) {
      if (text.equals(spelling)) {
        return true;
      }
    }
    return false;
  }

  public boolean isName() {
    return kind == Kind.NAME;
  }

  /** The name that it stands for. */
  public String name() {
    return Names.read(text);
  }

  public boolean opens() {
    return is("(", "[", "{");
  }

  public boolean closes() {
    return is(")", "]", "}");
  }

  public Span in(Source source) {
    return source.span(start, end());
  }

  /** All but the white space. An open quote does not swallow the names after it. */
  public static List<Word> of(String text) {
    ANTLRStringStream input = new ANTLRStringStream(text);
    SetmLexer lexer = new SetmLexer(input);
    List<Word> words = new ArrayList<>();
    int start = 0;
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      if (token.getType() == Token.INVALID_TOKEN_TYPE && !text.startsWith("/*", start)) {
        input.seek(start + 1);
      }
      if (token.getType() != SetmLexer.RULE_WS) {
        String written = text.substring(start, input.index());
        words.add(new Word(kindOf(token.getType(), written), written, start));
      }
      start = input.index();
    }
    return words;
  }

  private static Kind kindOf(int type, String text) {
    if (text.startsWith("//") || text.startsWith("/*")) {
      return Kind.COMMENT;
    } else if (Names.RESERVED.contains(text)) {
      return Kind.RESERVED;
    } else if (type == SetmLexer.RULE_DIGITS) {
      return Kind.NUMBER;
    } else if (type == SetmLexer.RULE_STRING) {
      return Kind.STRING;
    }
    boolean softKeyword = text.charAt(0) >= 'a' && text.charAt(0) <= 'z';
    return type == SetmLexer.RULE_ID || type == SetmLexer.RULE_QUOTED_NAME || softKeyword
        ? Kind.NAME
        : Kind.SIGN;
  }
}
