/**
 * The planner: reduces a model, picks engines and gives them cores. Every caller solves through it.
 */
@NullMarked
package org.setm.engine.plan;

import org.jspecify.annotations.NullMarked;
