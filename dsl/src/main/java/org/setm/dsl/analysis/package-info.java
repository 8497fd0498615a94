/** The one way from text to answers, which the command line and the editor share. */
@NullMarked
package org.setm.dsl.analysis;

import org.jspecify.annotations.NullMarked;
