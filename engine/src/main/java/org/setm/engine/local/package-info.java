/** Local search on sets. It finds solutions, and can never show that there is none. */
@NullMarked
package org.setm.engine.local;

import org.jspecify.annotations.NullMarked;
