/** Reads data files into trees that remember their places. */
@NullMarked
package org.setm.dsl.io.data;

import org.jspecify.annotations.NullMarked;
