package org.setm.dsl.parse;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.Token;

/** What the lexer makes of a text. */
public final class Tokens {
  private Tokens() {}

  /** The tokens and comments in order, without the white space that ends a line comment. */
  public static List<String> withComments(String text) {
    SetmLexer lexer = new SetmLexer(new ANTLRStringStream(text));
    List<String> tokens = new ArrayList<>();
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      if (token.getType() != SetmLexer.RULE_WS) {
        tokens.add(token.getText().stripTrailing());
      }
    }
    return tokens;
  }
}
