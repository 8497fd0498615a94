package org.setm.dsl.parse;

/** A syntax error, by its offsets in the text. */
public record SyntaxError(int start, int end, String message) {}
