package org.setm.dsl.io.formula;

import java.util.List;
import org.setm.dsl.source.Source;
import org.setm.engine.model.Model;

/**
 * A formula file as the engine's model. Every origin in it is a {@link Place.InFormula}.
 *
 * @param names the name of each variable, by its index
 */
public record Formula(Source source, List<String> names, Model model) {}
