/**
 * Lists the exact covers of some items by some options, on bit sets. It knows nothing of models.
 */
@NullMarked
package org.setm.engine.exact;

import org.jspecify.annotations.NullMarked;
