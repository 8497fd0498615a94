/** What every engine sees: the problem, the shared state, and the interface that it implements. */
@NullMarked
package org.setm.engine.search;

import org.jspecify.annotations.NullMarked;
