package org.setm.dsl.program;

import java.util.List;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;

/**
 * How one data file, or one sheet of it, was read.
 *
 * @param mention the path in the {@code data} statement, or the name on the command line
 * @param lines the file and its layout, and then, indented, where each part went
 */
public record DataReading(Span mention, Source source, List<String> lines) {}
