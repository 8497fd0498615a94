/** Reduction: narrows bounds to a fixed point, keeps every solution, and records each reason. */
@NullMarked
package org.setm.engine.reduce;

import org.jspecify.annotations.NullMarked;
