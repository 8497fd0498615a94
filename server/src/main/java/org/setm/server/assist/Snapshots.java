package org.setm.server.assist;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.setm.dsl.program.Program;
import org.setm.dsl.program.Symbols;
import org.setm.dsl.scope.Facts;
import org.setm.dsl.scope.Resolver;
import org.setm.server.editor.Revision;

/** Gives the names of an open text at once, whether or not it has been checked yet. */
public final class Snapshots {
  /** For each open model, what the last check found. */
  private final Map<String, Facts> remembered = new ConcurrentHashMap<>();

  private final Map<String, Revision> followed = new ConcurrentHashMap<>();

  /** Remembers what checking finds in a text, for the texts that follow it. */
  public void follow(Revision revision) {
    if (revision.equals(followed.put(revision.uri(), revision))) {
      return;
    }
    remembered.putIfAbsent(revision.uri(), Facts.NONE);
    CompletableFuture<?> unused =
        revision
            .program()
            .thenAccept(
                checked ->
                    checked.ifPresent(
                        program ->
                            remembered.replace(
                                revision.uri(), Facts.remembered(program.symbols()))));
  }

  public void forget(String uri) {
    remembered.remove(uri);
    followed.remove(uri);
  }

  /** Until the text is checked, its types and data are those of an earlier text. */
  public Symbols of(Revision revision) {
    return revision
        .program()
        .getNow(Optional.empty())
        .map(Program::symbols)
        .orElseGet(() -> new Resolver(revision.source(), facts(revision)).symbols());
  }

  /** The types of the model's global names, and the enum values from its data. */
  public Facts facts(Revision revision) {
    return revision
        .program()
        .getNow(Optional.empty())
        .map(program -> Facts.remembered(program.symbols()))
        .orElseGet(() -> remembered.getOrDefault(revision.uri(), Facts.NONE));
  }
}
