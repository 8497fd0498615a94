package org.setm.dsl.analysis;

import com.google.inject.Binder;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.linking.lazy.LazyLinker;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.IDefaultResourceDescriptionStrategy;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.impl.DefaultResourceDescriptionStrategy;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.util.IAcceptor;
import org.eclipse.xtext.validation.IResourceValidator;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.grammar.AbstractSetmRuntimeModule;
import org.setm.dsl.grammar.services.SetmGrammarAccess;
import org.setm.dsl.parse.Parsers;
import org.setm.dsl.parse.SetmScopeProvider;
import org.setm.dsl.parse.TokenValues;
import org.setm.dsl.source.ReadingBudget;

/** Where setm differs from Xtext's defaults. */
public final class SetmModule extends AbstractSetmRuntimeModule {
  @Override
  public @Nullable Class<? extends IParser> bindIParser() {
    return null;
  }

  /** Through providers, as Guice would fill the fields of an instance again. */
  public void configureSharedParser(Binder binder) {
    binder.bind(IParser.class).toProvider(Parsers::parser);
    binder.bind(SetmGrammarAccess.class).toProvider(Parsers::grammar);
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return TokenValues.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return SetmScopeProvider.class;
  }

  @Override
  public Class<? extends XtextResource> bindXtextResource() {
    return LoneResource.class;
  }

  @Override
  public Class<? extends ILinker> bindILinker() {
    return StoppableLinker.class;
  }

  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return SetmValidator.class;
  }

  public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
    return WholeNames.class;
  }

  public Class<? extends ILinkingDiagnosticMessageProvider>
      bindILinkingDiagnosticMessageProvider() {
    return QuietLinking.class;
  }

  public Class<? extends IDefaultResourceDescriptionStrategy>
      bindIDefaultResourceDescriptionStrategy() {
    return NoExports.class;
  }

  /** A dot in a quoted name is part of the name. */
  public static final class WholeNames implements IQualifiedNameConverter {
    @Override
    public String toString(QualifiedName name) {
      return name.getFirstSegment();
    }

    @Override
    public QualifiedName toQualifiedName(String name) {
      return QualifiedName.create(name);
    }
  }

  /** No other resource refers into a model, so the nodes of an old text need no addresses. */
  public static final class LoneResource extends LazyLinkingResource {
    @Override
    protected void unloaded(InternalEObject element) {
      // Working them out takes longer than parsing did, and cannot be cancelled.
    }
  }

  /** Xtext's own goes through the whole tree, even when a newer text is waiting. */
  public static final class StoppableLinker extends LazyLinker {
    @Override
    protected void clearReferences(EObject element) {
      ReadingBudget.tick();
      super.clearReferences(element);
    }
  }

  /** An unlinked name may be a built-in function or come from data, so the checker judges it. */
  public static final class QuietLinking implements ILinkingDiagnosticMessageProvider {
    @Override
    public @Nullable DiagnosticMessage getUnresolvedProxyMessage(
        ILinkingDiagnosticContext context) {
      return null;
    }
  }

  /** A model puts no names in the index, so a change to one never rebuilds another. */
  public static final class NoExports extends DefaultResourceDescriptionStrategy {
    @Override
    public boolean createEObjectDescriptions(
        EObject element, IAcceptor<IEObjectDescription> acceptor) {
      return false;
    }
  }
}
