/** Parses propositional formulas. */
@NullMarked
package org.setm.dsl.io.prop;

import org.jspecify.annotations.NullMarked;
