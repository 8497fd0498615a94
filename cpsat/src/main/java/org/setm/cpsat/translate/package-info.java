/** Writes a lowered model as CP-SAT's protocol buffer. */
@NullMarked
package org.setm.cpsat.translate;

import org.jspecify.annotations.NullMarked;
