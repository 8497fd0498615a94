/** The entry point of the jar. */
@NullMarked
package org.setm.server;

import org.jspecify.annotations.NullMarked;
