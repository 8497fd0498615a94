/** Checks values that come from outside against a model. */
@NullMarked
package org.setm.dsl.verify;

import org.jspecify.annotations.NullMarked;
