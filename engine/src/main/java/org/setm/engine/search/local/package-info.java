/** The engine {@code local-search}. */
@NullMarked
package org.setm.engine.search.local;

import org.jspecify.annotations.NullMarked;
