/** What search can tell about a model besides its solutions: conflicts, proofs and exact bounds. */
@NullMarked
package org.setm.engine.explain;

import org.jspecify.annotations.NullMarked;
