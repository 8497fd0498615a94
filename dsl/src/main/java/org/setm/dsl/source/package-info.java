/** Texts, places in them, and problems at those places. */
@NullMarked
package org.setm.dsl.source;

import org.jspecify.annotations.NullMarked;
