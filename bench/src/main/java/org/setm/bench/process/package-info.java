/** Whole processes, with their time and memory. */
@NullMarked
package org.setm.bench.process;

import org.jspecify.annotations.NullMarked;
