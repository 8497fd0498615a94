/** setm's public Java API. Start at {@link org.setm.api.SetmModel}. No other package is public. */
@NullMarked
package org.setm.api;

import org.jspecify.annotations.NullMarked;
