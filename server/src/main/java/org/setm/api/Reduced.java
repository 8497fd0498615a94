package org.setm.api;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the rules know of a model, with no search.
 *
 * @param refuted whether they show that there is no solution; the diagnostics then say why
 * @param bounds by the name of each variable, such as {@code x[2,1]}, as {@code setm reduce --json}
 *     gives them; empty if the model is refuted
 */
public record Reduced(
    boolean refuted,
    Map<String, Map<String, @Nullable Object>> bounds,
    List<Diagnostic> diagnostics) {}
