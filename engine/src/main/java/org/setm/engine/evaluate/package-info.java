/** The independent check of a solution. It shares no code with rules or encodings. */
@NullMarked
package org.setm.engine.evaluate;

import org.jspecify.annotations.NullMarked;
