/** The planning models' data, made from a seed at any scale. */
@NullMarked
package org.setm.bench.planning;

import org.jspecify.annotations.NullMarked;
