/** Plans as files: the tables that a solution is laid out in, and the way back from them. */
@NullMarked
package org.setm.dsl.io.plan;

import org.jspecify.annotations.NullMarked;
