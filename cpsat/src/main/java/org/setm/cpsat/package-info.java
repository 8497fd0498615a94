/** OR-Tools' CP-SAT as an engine. */
@NullMarked
package org.setm.cpsat;

import org.jspecify.annotations.NullMarked;
