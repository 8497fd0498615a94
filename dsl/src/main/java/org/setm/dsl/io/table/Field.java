package org.setm.dsl.io.table;

import java.util.List;

/**
 * One cell to write.
 *
 * @param choices for a value of an enum, all of that enum's values; else empty
 * @param choice its position among those, from 0
 */
public record Field(String text, Kind kind, List<String> choices, int choice) {
  public static final Field BLANK = text("");

  public enum Kind {
    TEXT,
    /** A plain decimal. */
    NUMBER,
    /** {@code true} or {@code false}. */
    TRUTH
  }

  public static Field text(String text) {
    return new Field(text, Kind.TEXT, List.of(), 0);
  }

  public static Field number(String decimal) {
    return new Field(decimal, Kind.NUMBER, List.of(), 0);
  }

  public static Field truth(boolean value) {
    return new Field(Boolean.toString(value), Kind.TRUTH, List.of(), 0);
  }

  public static Field choice(List<String> choices, int choice) {
    return new Field(choices.get(choice), Kind.TEXT, choices, choice);
  }

  public Field withoutColour() {
    return new Field(text, kind, List.of(), 0);
  }

  /** Its background as {@code RRGGBB}, or "" for none. */
  String colour() {
    if (kind == Kind.TRUTH) {
      return text.equals("true") ? Palette.TRUE : "";
    }
    return choices.isEmpty() ? "" : Palette.colour(choice);
  }
}
