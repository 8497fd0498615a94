/** Reads data files into trees that remember their places. */
@NullMarked
package org.setm.dsl.data;

import org.jspecify.annotations.NullMarked;
