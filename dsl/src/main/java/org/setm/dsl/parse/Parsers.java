package org.setm.dsl.parse;

import java.io.StringReader;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.AntlrTokenToStringConverter;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.UnorderedGroupHelper;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.grammar.ast.AstPackage;
import org.setm.dsl.grammar.parser.antlr.SetmAntlrTokenFileProvider;
import org.setm.dsl.grammar.services.SetmGrammarAccess;
import org.setm.dsl.source.Source;

/**
 * The process's one parser. It is put together by hand, as making Xtext's injector takes longer
 * than solving a small model, and only the language server needs the rest of what that holds.
 */
public final class Parsers {
  private static final SetmGrammarAccess GRAMMAR = loadGrammar();
  private static final RecoveringParser PARSER = assemble();

  private Parsers() {}

  public static SetmGrammarAccess grammar() {
    return GRAMMAR;
  }

  /** Any number of threads may use it at once. */
  public static IParser parser() {
    return PARSER;
  }

  /** A tree whose names are not linked. */
  public static ParsedText parse(String text) {
    return PARSER.doParse(new StringReader(text));
  }

  /** A tree that no other thread sees. Each name is linked when it is first asked for. */
  public static Syntax read(Source source) {
    ParsedText parsed = parse(source.text());
    LazyLinks.install(parsed.file());
    return new Syntax(source, parsed);
  }

  private static SetmGrammarAccess loadGrammar() {
    Resource.Factory.Registry.INSTANCE
        .getExtensionToFactoryMap()
        .putIfAbsent("xtextbin", new BinaryGrammarResourceFactoryImpl());
    EPackage.Registry.INSTANCE.putIfAbsent(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    EPackage.Registry.INSTANCE.putIfAbsent(AstPackage.eNS_URI, AstPackage.eINSTANCE);
    return new SetmGrammarAccess(
        new GrammarProvider("org.setm.dsl.grammar.Setm", () -> new XtextResourceSet()));
  }

  private static RecoveringParser assemble() {
    AntlrTokenToStringConverter texts = new AntlrTokenToStringConverter();
    DefaultEcoreElementFactory elements =
        new DefaultEcoreElementFactory() {
          @Override
          protected @Nullable Object getTokenAsStringIfPossible(@Nullable Object value) {
            return texts.getTokenAsStringIfPossible(value);
          }
        };
    elements.setConverterService(new TokenValues());
    AntlrTokenDefProvider tokens = new AntlrTokenDefProvider();
    tokens.setAntlrTokenFileProvider(new SetmAntlrTokenFileProvider());
    UnorderedGroupHelper.Collector groups = new UnorderedGroupHelper.Collector(GRAMMAR);
    RecoveringParser parser = new RecoveringParser();
    parser.setGrammarAccess(GRAMMAR);
    parser.setElementFactory(elements);
    parser.setTokenDefProvider(tokens);
    parser.setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
    parser.setUnorderedGroupHelper(() -> new UnorderedGroupHelper(groups));
    return parser;
  }
}
