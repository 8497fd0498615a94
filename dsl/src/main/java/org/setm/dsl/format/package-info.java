/** Lays a model's text out in the standard way. */
@NullMarked
package org.setm.dsl.format;

import org.jspecify.annotations.NullMarked;
