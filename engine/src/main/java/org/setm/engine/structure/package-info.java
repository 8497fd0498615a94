/** What a ground model says about families of sets, however the user wrote it. */
@NullMarked
package org.setm.engine.structure;

import org.jspecify.annotations.NullMarked;
