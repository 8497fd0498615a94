/** The engine {@code sequencing}, for disjunctive schedules. */
@NullMarked
package org.setm.engine.search.sequencing;

import org.jspecify.annotations.NullMarked;
