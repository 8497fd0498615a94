package org.setm.dsl.program;

/** A name that a generator, a {@code let}, a {@code def} or an array's index introduces. */
public record Binding(String name, Type type, boolean constant) {}
