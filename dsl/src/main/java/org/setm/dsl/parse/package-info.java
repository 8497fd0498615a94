/** From text to a linked syntax tree: the parser's error recovery and wording, and scoping. */
@NullMarked
package org.setm.dsl.parse;

import org.jspecify.annotations.NullMarked;
