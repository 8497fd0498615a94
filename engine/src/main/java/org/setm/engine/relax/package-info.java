/** Lower bounds on a cost, from the linear part of a model, and the search that they prune. */
@NullMarked
package org.setm.engine.relax;

import org.jspecify.annotations.NullMarked;
