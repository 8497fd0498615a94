/** The child process that CP-SAT runs in, and the way to talk to it. */
@NullMarked
package org.setm.cpsat.process;

import org.jspecify.annotations.NullMarked;
