package org.visweep.problem.python;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.input.PythonFiles;
import org.visweep.linalg.Deadline;

/**
 * A process that runs {@code worker.py}, which describes the protocol. One thread calls it. A read
 * from a pipe cannot be interrupted, so a call that must end is ended by killing the process.
 */
final class PythonWorker {
  private static final int HEADER_BYTES = 4 * Integer.BYTES;
  private static final int LOAD = 0;
  private static final int EACH = 1;
  private static final int BATCH = 2;
  private static final long IDLE = Long.MAX_VALUE;
  private static final long ORIGIN = System.nanoTime();

  private final PythonFiles files;
  private final Process process;
  private final OutputStream requests;
  private final InputStream replies;
  private final OutputTail printed;
  private final Thread caller = Thread.currentThread();

  /** The functions that it has loaded, with their numbers. */
  private final Map<String, Integer> functions = new HashMap<>();

  private ByteBuffer buffer = ByteBuffer.allocate(0);
  private boolean hasGreeted;
  private volatile long due = IDLE;
  private volatile boolean isOverdue;
  private volatile boolean isKilled;

  PythonWorker(PythonFiles files, Process process) {
    this.files = files;
    this.process = process;
    requests = process.getOutputStream();
    replies = process.getInputStream();
    printed = OutputTail.of(process.getErrorStream());
  }

  /** Whether it has these files, and has not been given up. */
  boolean serves(PythonFiles wanted) {
    return !isKilled
        && files.digest().equals(wanted.digest())
        && files.interpreter().equals(wanted.interpreter());
  }

  boolean knows(String function) {
    return functions.containsKey(function);
  }

  /** Imports a {@code function}. */
  void load(String function, double seconds) {
    byte[] name = function.getBytes(StandardCharsets.UTF_8);
    begin(LOAD, functions.size(), name.length, 0, name.length).put(name);
    try {
      exchange(name.length, 0, seconds);
    } catch (Deadline.Passed e) {
      throw new PythonFailure("Python has not imported " + function + " in time");
    }
    functions.put(function, functions.size());
  }

  /** Applies a function that it {@link #knows} to the first {@code count} points. */
  void apply(
      String function,
      boolean isBatched,
      DenseVector[] points,
      DenseVector[] results,
      int count,
      double seconds) {
    int dim = points[0].size();
    int bytes = Math.multiplyExact(Double.BYTES * dim, count);
    DoubleBuffer numbers =
        begin(isBatched ? BATCH : EACH, functions.getOrDefault(function, -1), dim, count, bytes)
            .asDoubleBuffer();
    for (int k = 0; k < count; k++) {
      numbers.put(k * dim, points[k].values());
    }
    exchange(bytes, bytes, seconds);
    for (int k = 0; k < count; k++) {
      numbers.get(k * dim, results[k].values());
    }
  }

  /** The buffer, with a request's header and room for its body. */
  private ByteBuffer begin(int kind, int function, int length, int count, int bodyBytes) {
    if (buffer.capacity() < HEADER_BYTES + bodyBytes) {
      buffer = ByteBuffer.allocate(HEADER_BYTES + bodyBytes).order(ByteOrder.nativeOrder());
    }
    return buffer.clear().putInt(kind).putInt(function).putInt(length).putInt(count);
  }

  /** Sends the buffer's request, and puts the reply in place of its body. */
  private void exchange(int sent, int expected, double seconds) {
    due = Math.min(IDLE - 1, (long) (System.nanoTime() - ORIGIN + seconds * 1e9));
    try {
      requests.write(buffer.array(), 0, HEADER_BYTES + sent);
      requests.flush();
      while (!hasGreeted) {
        read(0, 1);
        hasGreeted = buffer.get(0) == 0;
      }
      read(0, Integer.BYTES);
      int complaint = buffer.getInt(0);
      if (complaint > 0) {
        throw new PythonFailure(new String(replies.readNBytes(complaint), StandardCharsets.UTF_8));
      }
      read(HEADER_BYTES, expected);
    } catch (IOException e) {
      throw isOverdue ? new Deadline.Passed() : death();
    } finally {
      due = IDLE;
    }
  }

  private void read(int offset, int bytes) throws IOException {
    if (replies.readNBytes(buffer.array(), offset, bytes) < bytes) {
      throw new EOFException();
    }
  }

  private PythonFailure death() {
    String status = "";
    try {
      status = process.waitFor(1, TimeUnit.SECONDS) ? " with status " + process.exitValue() : "";
      status += printed.lastLines();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    kill();
    return new PythonFailure("Python's process has ended" + status);
  }

  /**
   * Kills it if its call is overdue or unwanted, or if its thread has ended; true if it is gone.
   */
  boolean endIfDue() {
    long limit = due;
    if (limit != IDLE && (System.nanoTime() - ORIGIN > limit || caller.isInterrupted())) {
      isOverdue = true;
    }
    if (isOverdue || !caller.isAlive()) {
      kill();
    }
    return isKilled;
  }

  /** Ends the process and its children, one of which may be the real interpreter. */
  void kill() {
    isKilled = true;
    List<ProcessHandle> children = process.descendants().toList();
    process.toHandle().destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
