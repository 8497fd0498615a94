package org.setm.engine.model;

/** A declared unknown. Its term's operation holds its declared bounds. */
public record Variable(int index, Term term, Origin origin) {}
