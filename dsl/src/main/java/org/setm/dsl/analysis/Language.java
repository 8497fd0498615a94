package org.setm.dsl.analysis;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.util.concurrent.ThreadFactory;
import org.setm.dsl.grammar.SetmStandaloneSetupGenerated;
import org.setm.dsl.parse.Parsers;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Source;
import org.setm.dsl.type.Checker;
import org.setm.dsl.type.Inputs;

/** The setm language, set up once for the process. */
public final class Language {
  /**
   * Parsing, checking and grounding recurse as deep as a model nests, and as its definitions chain.
   */
  private static final long STACK_BYTES = 1L << 30;

  private static final class Holder {
    static final Injector INJECTOR =
        new SetmStandaloneSetupGenerated() {
          @Override
          public Injector createInjector() {
            return Guice.createInjector(new SetmModule());
          }
        }.createInjectorAndDoEMFRegistration();
  }

  private Language() {}

  /**
   * Registers the language with EMF and Xtext, if that is still to do, and returns its validator.
   * Only the language server needs that.
   */
  public static SetmValidator validator() {
    return Holder.INJECTOR.getInstance(SetmValidator.class);
  }

  /** Parses and checks a model, with its data. */
  public static Program check(Source source, Inputs inputs) {
    return Checker.check(Parsers.read(source), inputs, Parsers::read);
  }

  /** Makes daemon threads whose stacks are deep enough for any model within the limits. */
  public static ThreadFactory threads(String name) {
    return work -> {
      Thread thread = new Thread(null, work, name, STACK_BYTES);
      thread.setDaemon(true);
      return thread;
    };
  }
}
