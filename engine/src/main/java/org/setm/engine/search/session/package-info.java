/** Incremental SAT sessions on a model, and the searches on them that engines share. */
@NullMarked
package org.setm.engine.search.session;

import org.jspecify.annotations.NullMarked;
