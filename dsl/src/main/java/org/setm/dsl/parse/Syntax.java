package org.setm.dsl.parse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.setm.dsl.grammar.ast.AstPackage;
import org.setm.dsl.grammar.ast.Named;
import org.setm.dsl.grammar.ast.Statement;
import org.setm.dsl.source.ReadingBudget;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/**
 * A parsed source, or several that make one model: tells where the parts of the trees are written.
 *
 * <p>{@link #source} and the tree of {@link #parsed} are those of the first text alone.
 */
public final class Syntax {
  private final Source source;
  private final ParsedText parsed;
  private final List<Statement> statements;

  /** By the root of the text's nodes. */
  private final Map<INode, Source> sources = new LinkedHashMap<>();

  public Syntax(Source source, ParsedText parsed) {
    this(source, parsed, parsed.file().getStatements());
    sources.put(parsed.getRootNode(), source);
  }

  private Syntax(Source source, ParsedText parsed, List<Statement> statements) {
    this.source = source;
    this.parsed = parsed;
    this.statements = statements;
  }

  /**
   * One model, in which each text sees the names of all. No name may have been linked yet. It is
   * not {@code complete} if a file could not be included.
   */
  public static Syntax joining(List<Syntax> texts, List<Statement> statements, boolean complete) {
    Syntax whole =
        new Syntax(
            texts.get(0).source,
            new ParsedText(texts.stream().map(Syntax::parsed).toList(), !complete),
            List.copyOf(statements));
    texts.forEach(text -> whole.sources.putAll(text.sources));
    SetmScopeProvider.shareNames(
        texts.stream().map(text -> text.parsed.file()).toList(), whole.statements);
    return whole;
  }

  public Source source() {
    return source;
  }

  public List<Source> sources() {
    return List.copyOf(sources.values());
  }

  public ParsedText parsed() {
    return parsed;
  }

  /** Those of all the texts. */
  public List<Statement> statements() {
    return statements;
  }

  public Span span(EObject element) {
    return span(NodeModelUtils.findActualNodeFor(element));
  }

  /** Where the first value of a feature is written. */
  public Span span(EObject element, EStructuralFeature feature) {
    return span(element, feature, 0);
  }

  public Span span(EObject element, EStructuralFeature feature, int index) {
    return span(NodeModelUtils.findNodesForFeature(element, feature).get(index));
  }

  public Span nameSpan(Named named) {
    return span(named, AstPackage.Literals.NAMED__NAME);
  }

  /** The comment that stands on lines of its own just above an element, without its markers. */
  public String documentation(EObject element) {
    INode node = NodeModelUtils.findActualNodeFor(element);
    return Documentation.between(sourceOf(node), node.getTotalOffset(), node.getOffset()).text();
  }

  private Span span(INode node) {
    ReadingBudget.tick();
    return sourceOf(node).span(node.getOffset(), node.getEndOffset());
  }

  private Source sourceOf(INode node) {
    return sources.size() == 1 ? source : sources.getOrDefault(node.getRootNode(), source);
  }
}
