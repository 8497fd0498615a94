/** The instances: their data, a hand-written model, and a check of answers that uses no solver. */
@NullMarked
package org.setm.bench.problems;

import org.jspecify.annotations.NullMarked;
