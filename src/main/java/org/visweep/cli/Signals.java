package org.visweep.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sun.misc.Signal;
import sun.misc.SignalHandler;

/**
 * Turns the first Ctrl-C, or a scheduler's SIGTERM, into a request to stop; a second one ends the
 * process. A shutdown hook would not do, because Spark's own hook stops Spark beside it.
 */
final class Signals implements AutoCloseable {
  private static final int STATUS_OF_SIGNAL = 128;

  private final Map<Signal, SignalHandler> earlier = new LinkedHashMap<>();
  private volatile int status;

  Signals(Runnable request) {
    for (String name : List.of("INT", "TERM")) {
      Signal signal = new Signal(name);
      earlier.put(signal, Signal.handle(signal, received -> handle(received, request)));
    }
  }

  private void handle(Signal signal, Runnable request) {
    if (status != 0) {
      Runtime.getRuntime().halt(status);
    }
    status = STATUS_OF_SIGNAL + signal.getNumber();
    request.run();
  }

  /** The exit status that a shell expects after the signal; 0 if none came. */
  int status() {
    return status;
  }

  @Override
  public void close() {
    earlier.forEach(Signal::handle);
  }
}
