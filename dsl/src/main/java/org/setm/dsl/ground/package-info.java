/** Grounding: works out the constants, unrolls the generators, and builds the engine's model. */
@NullMarked
package org.setm.dsl.ground;

import org.jspecify.annotations.NullMarked;
