/** Reads and writes DIMACS CNF. */
@NullMarked
package org.setm.dsl.io.dimacs;

import org.jspecify.annotations.NullMarked;
