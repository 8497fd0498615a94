package org.setm.cpsat.process;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolutionCallback;
import com.google.ortools.sat.SolveWrapper;
import com.google.protobuf.CodedOutputStream;
import com.google.protobuf.TextFormat;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * The child process. It solves each request on its standard input, and streams replies to its
 * standard output. It ends as soon as that input does, so it never outlives its parent.
 */
public final class Child {
  private static final long MEMORY_POLL_MILLIS = 100;

  private final CodedOutputStream out =
      CodedOutputStream.newInstance(new FileOutputStream(FileDescriptor.out));
  private final BlockingQueue<Request> requests = new LinkedBlockingQueue<>();

  private Child() {}

  /** The arguments are the folder of the native libraries, and the most memory to use in bytes. */
  public static void main(String[] arguments) throws InterruptedException {
    Child child = new Child();
    daemon(child::listen);
    daemon(() -> child.watchMemory(Long.parseLong(arguments[1])));
    try {
      NativeLibraries.load(Path.of(arguments[0]));
    } catch (IOException | LinkageError unusable) {
      child.fail("its native libraries cannot be loaded: " + unusable.getMessage());
    }
    try {
      warmUpProtobuf();
      while (true) {
        child.solve(child.requests.take());
      }
    } catch (IOException | RuntimeException | Error failure) {
      child.fail("it failed with " + failure);
    }
  }

  /** Protobuf sets these up slowly, so that is done while the parent translates the model. */
  @SuppressWarnings("IgnoredPureGetter") // They are called to initialise their classes.
  private static void warmUpProtobuf() {
    CpModelProto.getDefaultInstance().getSerializedSize();
    SatParameters.getDescriptor();
  }

  private static void daemon(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
  }

  private void listen() {
    try (DataInputStream in = new DataInputStream(new BufferedInputStream(System.in))) {
      while (true) {
        requests.add(Request.readFrom(in));
      }
    } catch (IOException | OutOfMemoryError parentIsGone) {
      Runtime.getRuntime().halt(0);
    }
  }

  private void watchMemory(long most) {
    try {
      while (ResidentMemory.bytes() <= most) {
        Thread.sleep(MEMORY_POLL_MILLIS);
      }
      fail(
          String.format(
              Locale.ROOT,
              "it needs more than its %,d MiB of memory; the Java option `-Dsetm.cpsat.megabytes=N` gives it more",
              most >> 20));
    } catch (InterruptedException ended) {
      Thread.currentThread().interrupt();
    }
  }

  private void solve(Request request) throws IOException {
    CpModelProto model = CpModelProto.parseFrom(request.model());
    SolveWrapper solver = new SolveWrapper();
    solver.setParameters(TextFormat.parse(request.parameters(), SatParameters.class));
    SolutionCallback solutions =
        new SolutionCallback() {
          @Override
          public void onSolutionCallback() {
            send(
                new Reply(
                    Reply.Kind.SOLUTION,
                    "",
                    request.reported().stream().mapToLong(this::solutionIntegerValue).toArray()));
          }
        };
    solver.addSolutionCallback(solutions);
    solver.addLogCallback(this::readLog);
    CpSolverResponse response;
    try {
      response = solver.solve(model);
    } finally {
      // The native callback must not be freed while the search runs.
      Reference.reachabilityFence(solutions);
    }
    if (response.getSolutionCount() > 0) {
      send(
          new Reply(
              Reply.Kind.SOLUTION,
              "",
              request.reported().stream().mapToLong(response::getSolution).toArray()));
    }
    send(
        switch (response.getStatus()) {
          case OPTIMAL ->
              new Reply(Reply.Kind.OPTIMAL, "", Math.round(response.getObjectiveValue()));
          case INFEASIBLE -> new Reply(Reply.Kind.INFEASIBLE, "");
          case MODEL_INVALID ->
              new Reply(
                  Reply.Kind.INVALID, response.getSolutionInfo().lines().findFirst().orElse(""));
          case FEASIBLE, UNKNOWN, UNRECOGNIZED -> new Reply(Reply.Kind.UNDECIDED, "");
        });
    solver.delete();
  }

  /** The callback for bounds crashes the JVM in OR-Tools 9.15, so they are read from the log. */
  private void readLog(String line) {
    SearchLog.lowerBoundIn(line).ifPresent(bound -> send(new Reply(Reply.Kind.BOUND, "", bound)));
  }

  private void fail(String reason) {
    send(new Reply(Reply.Kind.FAILED, reason));
    Runtime.getRuntime().halt(1);
  }

  private synchronized void send(Reply reply) {
    try {
      reply.writeTo(out);
    } catch (IOException parentIsGone) {
      Runtime.getRuntime().halt(0);
    }
  }
}
