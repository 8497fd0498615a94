/** Solvers that are judged by their objective and bound when the time ends. */
@NullMarked
package org.setm.bench.contest;

import org.jspecify.annotations.NullMarked;
