/** The engine {@code sat}: clause learning on an encoding of the whole model. */
@NullMarked
package org.setm.engine.search.sat;

import org.jspecify.annotations.NullMarked;
