/** Rewrites a reduced model into Booleans and integers, for engines that have no sets. */
@NullMarked
package org.setm.engine.lower;

import org.jspecify.annotations.NullMarked;
