package org.setm.engine.model;

/** Where a variable or constraint comes from. The engine hands it back and never reads it. */
public interface Origin {}
