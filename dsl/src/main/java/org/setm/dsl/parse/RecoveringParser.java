package org.setm.dsl.parse;

import com.google.common.base.Throwables;
import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseException;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.grammar.parser.antlr.SetmParser;
import org.setm.dsl.grammar.parser.antlr.internal.InternalSetmParser;
import org.setm.dsl.source.ReadingBudget;
import org.setm.engine.base.Allowance;
import org.setm.engine.base.StoppedException;

/**
 * The generated parser, with recovery by whole statements in place of ANTLR's by single tokens,
 * which turns one mistake into several errors. The tree that it returns never has an error in it.
 */
public final class RecoveringParser extends SetmParser {
  static final int MAX_NESTING = 1000;

  /** The number of grammar rules between one level of brackets and the next, at most. */
  private static final int RULES_PER_LEVEL = 15;

  /** Where parsing stopped: an offset, which is the length of the text if more was expected. */
  static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int offset;
    final boolean tooDeep;

    Stop(int offset, boolean tooDeep) {
      super(null, null, false, false);
      this.offset = offset;
      this.tooDeep = tooDeep;
    }
  }

  @Override
  public ParsedText doParse(Reader reader) {
    String text;
    try {
      text = CharStreams.toString(reader);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    try {
      IParseResult tree = strictly(text);
      if (!tree.hasSyntaxErrors()) {
        return new ParsedText(tree, text, List.of(), Set.of(), false);
      }
      return repaired(text);
    } catch (Stop stop) {
      return repaired(text);
    }
  }

  /** Repairs depend on the whole text, so no part of it is parsed alone. */
  @Override
  protected boolean isReparseSupported() {
    return false;
  }

  @Override
  protected NodeModelBuilder createNodeModelBuilder() {
    return new NodeModelBuilder();
  }

  @Override
  protected TokenSource createLexer(CharStream input) {
    return new SetmLexer(input);
  }

  @Override
  protected InternalSetmParser createParser(XtextTokenStream stream) {
    return new InternalSetmParser(stream, getGrammarAccess()) {
      private int depth;

      @Override
      public void reportError(RecognitionException error) {
        throw stopAt(error.token, false);
      }

      @Override
      public void recover(IntStream tokens, RecognitionException error) {
        throw stopAt(error.token, false);
      }

      @Override
      protected void enterRule() {
        ReadingBudget.tick();
        super.enterRule();
        if (state.backtracking == 0
            && ++depth > RULES_PER_LEVEL * (Allowance.of(MAX_NESTING) + 1)) {
          throw stopAt(input.LT(1), true);
        }
      }

      @Override
      protected void leaveRule() {
        super.leaveRule();
        depth--;
      }
    };
  }

  private ParsedText repaired(String text) {
    Repair repair = new Repair(text, this::firstError);
    return repair.result(strictly(repair.text()));
  }

  private @Nullable Stop firstError(String text) {
    try {
      strictly(text);
      return null;
    } catch (Stop stop) {
      return stop;
    }
  }

  private IParseResult strictly(String text) {
    try {
      return parse(getDefaultRuleName(), new ANTLRStringStream(text));
    } catch (ParseException wrapped) {
      if (Throwables.getRootCause(wrapped) instanceof Stop stop) {
        throw new Stop(Math.min(stop.offset, text.length()), stop.tooDeep);
      } else if (Throwables.getRootCause(wrapped) instanceof StoppedException stopped) {
        throw stopped;
      }
      throw wrapped;
    }
  }

  private static Stop stopAt(@Nullable Token token, boolean tooDeep) {
    return new Stop(
        token instanceof CommonToken at && at.getType() != Token.EOF
            ? at.getStartIndex()
            : Integer.MAX_VALUE,
        tooDeep);
  }
}
