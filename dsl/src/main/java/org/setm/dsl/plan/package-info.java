/** Solutions by name and label, which outlast the model and the data that they were found for. */
@NullMarked
package org.setm.dsl.plan;

import org.jspecify.annotations.NullMarked;
