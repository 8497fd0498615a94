/** Checks names and types, brings in the data, and turns the syntax tree into a program. */
@NullMarked
package org.setm.dsl.type;

import org.jspecify.annotations.NullMarked;
