package org.setm.dsl.parse;

import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.RecognitionException;
import org.setm.dsl.grammar.parser.antlr.internal.InternalSetmLexer;
import org.setm.dsl.source.ReadingBudget;

/** The generated lexer, which left alone would commit to {@code <->} in {@code x<-1}. */
final class SetmLexer extends InternalSetmLexer {
  private static final int LESS =
      new InternalSetmLexer(new ANTLRStringStream("<")).nextToken().getType();

  SetmLexer(CharStream input) {
    super(input);
  }

  @Override
  public void mTokens() throws RecognitionException {
    ReadingBudget.tick();
    if (input.LA(1) == '<' && input.LA(2) == '-' && input.LA(3) != '>') {
      input.consume();
      state.type = LESS;
    } else {
      super.mTokens();
    }
  }
}
