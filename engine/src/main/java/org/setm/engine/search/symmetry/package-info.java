/** The engine {@code assumed-symmetry}, for designs. */
@NullMarked
package org.setm.engine.search.symmetry;

import org.jspecify.annotations.NullMarked;
