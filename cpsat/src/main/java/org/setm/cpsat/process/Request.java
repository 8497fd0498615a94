package org.setm.cpsat.process;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * What the child is to solve.
 *
 * @param parameters a {@code SatParameters}, in the text format
 * @param model a {@code CpModelProto}
 * @param reported the variables whose values each solution gives
 */
public record Request(String parameters, ByteString model, List<Integer> reported) {
  void writeTo(OutputStream stream) throws IOException {
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream, 1 << 16));
    out.writeUTF(parameters);
    out.writeInt(model.size());
    model.writeTo(out);
    out.writeInt(reported.size());
    for (int variable : reported) {
      out.writeInt(variable);
    }
    out.flush();
  }

  static Request readFrom(DataInputStream in) throws IOException {
    String parameters = in.readUTF();
    byte[] model = new byte[in.readInt()];
    in.readFully(model);
    List<Integer> reported = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      reported.add(in.readInt());
    }
    return new Request(parameters, UnsafeByteOperations.unsafeWrap(model), reported);
  }
}
