/** What every stage needs: range lists, budgets and limits. */
@NullMarked
package org.setm.engine.base;

import org.jspecify.annotations.NullMarked;
