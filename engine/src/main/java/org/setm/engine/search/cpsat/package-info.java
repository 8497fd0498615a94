/** The engine {@code cp-sat}, as far as plain Java goes. The rest is a module of its own. */
@NullMarked
package org.setm.engine.search.cpsat;

import org.jspecify.annotations.NullMarked;
