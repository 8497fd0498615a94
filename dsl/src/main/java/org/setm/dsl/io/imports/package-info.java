/** Turns problem files in other people's formats into models with their data. */
@NullMarked
package org.setm.dsl.io.imports;

import org.jspecify.annotations.NullMarked;
