/** How each solver is started, and how its answer is read. */
@NullMarked
package org.setm.bench.solvers;

import org.jspecify.annotations.NullMarked;
