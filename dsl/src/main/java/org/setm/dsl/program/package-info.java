/** A checked model as immutable data, free of the syntax tree: safe to hand to another thread. */
@NullMarked
package org.setm.dsl.program;

import org.jspecify.annotations.NullMarked;
