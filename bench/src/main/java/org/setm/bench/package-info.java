/** Runs each solver on each instance, and reports. */
@NullMarked
package org.setm.bench;

import org.jspecify.annotations.NullMarked;
