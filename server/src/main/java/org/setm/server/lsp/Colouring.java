package org.setm.server.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.setm.server.assist.Colours;

/** Answers the request for semantic tokens. */
final class Colouring {
  private static final List<String> TYPES =
      List.of(
          "enum",
          "enumMember",
          "variable",
          "parameter",
          "function",
          "property",
          "label",
          "keyword");
  private static final List<String> MODIFIERS =
      List.of("declaration", "readonly", "defaultLibrary");

  private final Answers answers;

  Colouring(Answers answers) {
    this.answers = answers;
  }

  void advertise(ServerCapabilities capabilities) {
    capabilities.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(
            new SemanticTokensLegend(TYPES, MODIFIERS), true));
  }

  CompletableFuture<SemanticTokens> tokens(SemanticTokensParams params) {
    return answers.fromNames(
        params.getTextDocument(),
        new SemanticTokens(List.of()),
        (revision, symbols) -> encoded(Colours.of(symbols)));
  }

  /** Five numbers for each token, whose place is relative to the token before. */
  private static SemanticTokens encoded(List<Colours.Token> tokens) {
    List<Integer> data = new ArrayList<>();
    Position last = new Position(0, 0);
    for (Colours.Token token : tokens) {
      Position start = Protocol.range(token.span()).getStart();
      int lines = start.getLine() - last.getLine();
      data.add(lines);
      data.add(start.getCharacter() - (lines == 0 ? last.getCharacter() : 0));
      data.add(token.span().end() - token.span().start());
      data.add(TYPES.indexOf(type(token.colour())));
      data.add(
          bit("declaration", token.declares())
              | bit("readonly", token.colour() == Colours.Colour.CONSTANT)
              | bit("defaultLibrary", token.colour() == Colours.Colour.BUILTIN));
      last = start;
    }
    return new SemanticTokens(data);
  }

  private static int bit(String modifier, boolean applies) {
    return applies ? 1 << MODIFIERS.indexOf(modifier) : 0;
  }

  private static String type(Colours.Colour colour) {
    return switch (colour) {
      case ENUM -> "enum";
      case ENUM_VALUE -> "enumMember";
      case CONSTANT, VARIABLE -> "variable";
      case LOCAL -> "parameter";
      case DEF, BUILTIN -> "function";
      case SHOWN, FIELD -> "property";
      case LABEL -> "label";
      case KEYWORD -> "keyword";
    };
  }
}
