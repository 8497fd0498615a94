/** A lowered model as a flat graph of numbers, which is evaluated incrementally under moves. */
@NullMarked
package org.setm.engine.search.local.graph;

import org.jspecify.annotations.NullMarked;
