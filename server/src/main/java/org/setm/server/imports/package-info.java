/** Turns problem files in other people's formats into models with their data. */
@NullMarked
package org.setm.server.imports;

import org.jspecify.annotations.NullMarked;
