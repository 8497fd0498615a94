/** Turns a model and its bounds into clauses, and a SAT solution back into values. */
@NullMarked
package org.setm.engine.encode;

import org.jspecify.annotations.NullMarked;
