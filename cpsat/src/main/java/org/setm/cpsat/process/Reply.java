package org.setm.cpsat.process;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.CodedOutputStream;
import java.io.IOException;

/** One message from the child. */
public final class Reply {
  public enum Kind {
    /** The numbers are the values of the reported variables. */
    SOLUTION,
    /** No solution has a lower objective than the number. */
    BOUND,
    /** The last solution is the best, and the number is its objective. */
    OPTIMAL,
    INFEASIBLE,
    /** A limit in the parameters has ended the search. */
    UNDECIDED,
    /** CP-SAT refuses the model, for the reason in the text. */
    INVALID,
    /** The child cannot go on, for the reason in the text. */
    FAILED
  }

  private final Kind kind;
  private final long[] numbers;
  private final String text;

  Reply(Kind kind, String text, long... numbers) {
    this.kind = kind;
    this.text = text;
    this.numbers = numbers;
  }

  public Kind kind() {
    return kind;
  }

  public long[] numbers() {
    return numbers;
  }

  public String text() {
    return text;
  }

  @SuppressWarnings("EnumOrdinal") // Both ends run the same jar.
  void writeTo(CodedOutputStream out) throws IOException {
    out.writeEnumNoTag(kind.ordinal());
    out.writeStringNoTag(text);
    out.writeInt32NoTag(numbers.length);
    for (long number : numbers) {
      out.writeSInt64NoTag(number);
    }
    out.flush();
  }

  static Reply readFrom(CodedInputStream in) throws IOException {
    in.resetSizeCounter();
    int kind = in.readEnum();
    if (kind < 0 || kind >= Kind.values().length) {
      throw new IOException("not a reply");
    }
    String text = in.readString();
    long[] numbers = new long[in.readInt32()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = in.readSInt64();
    }
    return new Reply(Kind.values()[kind], text, numbers);
  }
}
