/**
 * Finds what each name in a text stands for, from its words alone. The syntax tree has no broken
 * statements in it, and those are the ones being typed.
 */
@NullMarked
package org.setm.dsl.scope;

import org.jspecify.annotations.NullMarked;
