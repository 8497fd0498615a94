package org.setm.dsl.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.Token;
import org.setm.dsl.grammar.parser.antlr.internal.InternalSetmLexer;

/** A token that is neither white space nor a comment. */
record Lexeme(int type, String text, int start, boolean startsLine) {
  private static final Set<String> STATEMENT_WORDS =
      Set.of("constraint", "assert", "def", "enum", "param", "minimize", "maximize", "include");
  private static final Set<String> TYPE_WORDS = Set.of("int", "bool", "real", "set");
  private static final Set<String> SOFT_WORDS =
      Set.of(
          "size",
          "of",
          "containing",
          "data",
          "show",
          "list",
          "default",
          "prefer",
          "weight",
          "priority");

  int end() {
    return start + text.length();
  }

  boolean is(String other) {
    return text.equals(other);
  }

  boolean isName() {
    return type == InternalSetmLexer.RULE_ID
        || type == InternalSetmLexer.RULE_QUOTED_NAME
        || isSoftWord();
  }

  boolean isSoftWord() {
    return SOFT_WORDS.contains(text);
  }

  /** A number, or a word or sign that is a value by itself. */
  boolean isLiteral() {
    return type == InternalSetmLexer.RULE_DIGITS || is("true") || is("false") || is("∅");
  }

  /** A comment or a quote that is never closed. */
  boolean isUnfinished() {
    return type == Token.INVALID_TOKEN_TYPE;
  }

  boolean isStatementWord() {
    return STATEMENT_WORDS.contains(text) || isTypeWord();
  }

  boolean isTypeWord() {
    return TYPE_WORDS.contains(text);
  }

  /** 1 for an opening bracket, -1 for a closing one, else 0. */
  int nesting() {
    return text.length() != 1 ? 0 : "([{".contains(text) ? 1 : ")]}".contains(text) ? -1 : 0;
  }

  /** The lexemes of a text, and then an empty one for its end. */
  static List<Lexeme> of(String text) {
    SetmLexer lexer = new SetmLexer(new ANTLRStringStream(text));
    List<Lexeme> lexemes = new ArrayList<>();
    boolean startsLine = true;
    int offset = 0;
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      int type = token.getType();
      String written = token.getText();
      if (type == InternalSetmLexer.RULE_WS
          || type == InternalSetmLexer.RULE_ML_COMMENT
          || type == InternalSetmLexer.RULE_SL_COMMENT) {
        startsLine |= written.contains("\n") || written.contains("\r");
      } else {
        lexemes.add(new Lexeme(type, written, offset, startsLine));
        startsLine = false;
      }
      offset += written.length();
    }
    lexemes.add(new Lexeme(Token.EOF, "", text.length(), true));
    return lexemes;
  }
}
