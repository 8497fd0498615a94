package org.setm.dsl.parse;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.setm.dsl.grammar.ast.AstPackage;
import org.setm.dsl.grammar.ast.Named;
import org.setm.dsl.source.ReadingBudget;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/** A parsed source: tells where the parts of its tree are written. */
public record Syntax(Source source, ParsedText parsed) {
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
    return Documentation.between(source, node.getTotalOffset(), node.getOffset()).text();
  }

  private Span span(INode node) {
    ReadingBudget.tick();
    return source.span(node.getOffset(), node.getEndOffset());
  }
}
