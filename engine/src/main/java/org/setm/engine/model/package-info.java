/** The ground model: immutable, shared terms over integer, Boolean and set variables. */
@NullMarked
package org.setm.engine.model;

import org.jspecify.annotations.NullMarked;
