/** Solving: reduces, encodes, searches, and checks each solution before handing it on. */
@NullMarked
package org.setm.engine.search;

import org.jspecify.annotations.NullMarked;
