package org.setm.dsl.program;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.source.Span;

/**
 * Something that a model names. Its statement may have errors.
 *
 * @param nameSpan the name in its first declaration; in a data file, for an enum value from there
 * @param span the declaring statement, or for a local name the part such as {@code i in 1..n}
 * @param type null if it is not known; for a {@code def}, the type of its result
 * @param parameters those of a {@code def}
 */
public record Symbol(
    String name,
    Kind kind,
    Span nameSpan,
    Span span,
    String documentation,
    @Nullable Type type,
    List<String> parameters) {

  public enum Kind {
    ENUM("enum"),
    ENUM_VALUE("enum value"),
    PARAM("parameter"),
    VARIABLE("variable"),
    DEF("definition"),
    SHOW("shown value"),
    LABEL("label"),
    /** Tuples have no declared types, so all the fields of one name are one symbol. */
    FIELD("field"),
    GENERATOR("generator variable"),
    LET("`let` name"),
    DEF_PARAMETER("parameter of a definition"),
    INDEX("index name");

    private final String noun;

    Kind(String noun) {
      this.noun = noun;
    }

    public String noun() {
      return noun;
    }

    /** Whether it is among the names that any expression of the model can use. */
    public boolean isGlobal() {
      return !isLocal() && this != LABEL && this != FIELD;
    }

    /** Whether it is seen only inside its statement. */
    public boolean isLocal() {
      return this == GENERATOR || this == LET || this == DEF_PARAMETER || this == INDEX;
    }
  }
}
