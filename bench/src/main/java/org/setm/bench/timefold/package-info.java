/** Three of the planning models, written for Timefold Solver. */
@NullMarked
package org.setm.bench.timefold;

import org.jspecify.annotations.NullMarked;
