package org.setm.dsl.program;

import java.util.List;

/** What receives a value: a name, or a pattern for each field of a tuple. */
public sealed interface Pattern {
  record Name(Binding binding) implements Pattern {}

  record Parts(List<Pattern> parts) implements Pattern {}
}
