/** The engine {@code exact-cover}, for tilings and other partitions into given pieces. */
@NullMarked
package org.setm.engine.search.exactcover;

import org.jspecify.annotations.NullMarked;
