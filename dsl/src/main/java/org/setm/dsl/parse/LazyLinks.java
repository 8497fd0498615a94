package org.setm.dsl.parse;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.grammar.ast.ModelFile;
import org.setm.dsl.source.ReadingBudget;

/**
 * Links a tree outside the editor as Xtext does inside it: each use of a name is a proxy, which EMF
 * brings here when it is read. A name that is not in scope stays a proxy.
 */
final class LazyLinks extends ResourceSetImpl {
  private static final URI MODEL = URI.createURI("model.setm");

  private record Use(EObject owner, EReference reference, INode name) {}

  /** By the fragment of the proxy's address. */
  private final List<Use> uses = new ArrayList<>();

  private final SetmScopeProvider scopes = new SetmScopeProvider();

  private LazyLinks() {}

  static void install(ModelFile file) {
    LazyLinks links = new LazyLinks();
    Resource resource = new ResourceImpl(MODEL);
    resource.getContents().add(file);
    links.getResources().add(resource);
    for (Iterator<EObject> all = file.eAllContents(); all.hasNext(); ) {
      ReadingBudget.tick();
      links.addProxies(all.next());
    }
  }

  private void addProxies(EObject owner) {
    for (EReference reference : owner.eClass().getEAllReferences()) {
      if (!reference.isContainment()) {
        for (INode name : NodeModelUtils.findNodesForFeature(owner, reference)) {
          InternalEObject proxy = (InternalEObject) EcoreUtil.create(reference.getEReferenceType());
          proxy.eSetProxyURI(MODEL.appendFragment(Integer.toString(uses.size())));
          uses.add(new Use(owner, reference, name));
          owner.eSet(reference, proxy);
        }
      }
    }
  }

  @Override
  public @Nullable EObject getEObject(URI address, boolean loadOnDemand) {
    Use use = uses.get(Integer.parseInt(address.fragment()));
    IEObjectDescription found =
        scopes
            .getScope(use.owner, use.reference)
            .getSingleElement(
                QualifiedName.create(Names.read(NodeModelUtils.getTokenText(use.name))));
    return found == null ? null : found.getEObjectOrProxy();
  }
}
