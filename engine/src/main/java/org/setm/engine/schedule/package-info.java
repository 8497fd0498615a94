/** A clause-learning solver for schedules: bounds on differences, and choices between two such. */
@NullMarked
package org.setm.engine.schedule;

import org.jspecify.annotations.NullMarked;
