/** What it would take: the least repair of a model, and the cost of one more condition. */
@NullMarked
package org.setm.engine.repair;

import org.jspecify.annotations.NullMarked;
