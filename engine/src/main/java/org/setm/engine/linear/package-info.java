/** Exact linear arithmetic on the rationals: the simplex method, solved forms and projection. */
@NullMarked
package org.setm.engine.linear;

import org.jspecify.annotations.NullMarked;
