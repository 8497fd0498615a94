package org.setm.dsl.program;

import java.util.List;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/**
 * How one data file, one sheet of it, or one value of a scenario was read.
 *
 * @param mention the path in the {@code data} statement, or a text that stands for it
 * @param lines the file and its layout, and then, indented, where each part went
 */
public record DataReading(Span mention, Source source, List<String> lines) {}
