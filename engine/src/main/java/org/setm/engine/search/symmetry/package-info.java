/** The engines {@code assumed-symmetry} and {@code relabelling}, for designs. */
@NullMarked
package org.setm.engine.search.symmetry;

import org.jspecify.annotations.NullMarked;
