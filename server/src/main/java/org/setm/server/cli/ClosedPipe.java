package org.setm.server.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** Tells a reader that has left, such as {@code head}, from other failures to write. */
final class ClosedPipe {
  private ClosedPipe() {}

  /**
   * Java gives no error number, only the system's message in the user's language. So a pipe of our
   * own is broken to learn that message. On Windows it is a socket, and only English is known.
   */
  static boolean caused(IOException failure) {
    String message = String.valueOf(failure.getMessage());
    if (message.contains("pipe")) {
      return true;
    }
    try {
      Pipe pipe = Pipe.open();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        pipe.source().close();
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return message.equals(broken.getMessage());
    }
  }
}
