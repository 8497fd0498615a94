/**
 * Weighs demands against capacities, in a linear relaxation of a model's counts. Searches in
 * floating point only propose multipliers, and {@code Certificate} checks them exactly.
 */
@NullMarked
package org.setm.engine.count;

import org.jspecify.annotations.NullMarked;
