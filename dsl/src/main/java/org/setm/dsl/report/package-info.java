/** Says what the engine found, in the model's own names. */
@NullMarked
package org.setm.dsl.report;

import org.jspecify.annotations.NullMarked;
