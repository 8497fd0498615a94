/** The engine {@code branch-and-bound}, on the Lagrangian bound of a 0-1 program. */
@NullMarked
package org.setm.engine.search.coverbound;

import org.jspecify.annotations.NullMarked;
