package org.setm.dsl.parse;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;
import org.setm.dsl.grammar.ast.ModelFile;

/** A syntax tree of the statements that could be read, and what was wrong with the others. */
public final class ParsedText extends ParseResult {
  private final String text;
  private final List<SyntaxError> errors;
  private final Set<String> lostNames;
  private final boolean lostData;
  private final boolean lostFile;

  ParsedText(
      IParseResult tree,
      String text,
      List<SyntaxError> errors,
      Set<String> lostNames,
      boolean lostData) {
    super(tree.getRootASTElement(), tree.getRootNode(), false);
    this.text = text;
    this.errors = List.copyOf(errors);
    this.lostNames = Set.copyOf(lostNames);
    this.lostData = lostData;
    this.lostFile = false;
  }

  /** The first of a model's texts, which answers for what any of them has lost. */
  ParsedText(List<ParsedText> all, boolean lostFile) {
    super(all.get(0).getRootASTElement(), all.get(0).getRootNode(), false);
    this.text = all.get(0).text;
    this.errors = all.get(0).errors;
    this.lostNames =
        all.stream().flatMap(one -> one.lostNames.stream()).collect(Collectors.toSet());
    this.lostData = lostFile || all.stream().anyMatch(one -> one.lostData);
    this.lostFile = lostFile;
  }

  /** The text as it was written. The tree's own has the same offsets, but repairs in it. */
  public String text() {
    return text;
  }

  public ModelFile file() {
    return (ModelFile) getRootASTElement();
  }

  public List<SyntaxError> errors() {
    return errors;
  }

  /** Whether a broken statement, or a file that could not be included, may declare this name. */
  public boolean mayHaveLost(String name) {
    return lostFile || lostNames.contains(name);
  }

  /** Whether a {@code data} statement is among the broken ones. */
  public boolean lostData() {
    return lostData;
  }
}
