package org.visweep.sweep;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkEnv;
import org.apache.spark.package$;
import org.visweep.input.InputException;

/**
 * The master that {@code --master} names. If it is absent or does not answer, Spark itself would
 * retry for a minute, and then fail without saying why.
 */
record StandaloneMaster(String url) {
  private static final Pattern SINGLE = Pattern.compile("spark://([^:,/]+):(\\d{1,5})");
  private static final int CONNECT_MILLIS = 5000;
  private static final int ACCEPT_SECONDS = 10;
  private static final long POLL_MILLIS = 20;

  /** Refuses a URL that is malformed, or at which nothing listens. */
  void requireReachable() {
    if (!url.matches("spark://[^:,/]+:\\d{1,5}(,[^:,/]+:\\d{1,5})*")) {
      throw refusal(
          "expected local[N] or spark://HOST:PORT; for YARN and Kubernetes use spark-submit");
    }
    Matcher only = SINGLE.matcher(url);
    try (Socket socket = new Socket()) {
      if (only.matches()) {
        socket.connect(
            new InetSocketAddress(only.group(1), Integer.parseInt(only.group(2))), CONNECT_MILLIS);
      }
    } catch (IOException | IllegalArgumentException e) {
      throw refusal(
          "nothing answers there (" + e.getMessage() + "); start the cluster, or check the URL");
    }
  }

  /**
   * Starts Spark, and refuses if the master does not answer. One of another version cannot read the
   * driver's first message, and tells only its own log.
   */
  void register(Callable<?> start) throws IOException, InterruptedException {
    FutureTask<?> starting = new FutureTask<>(start);
    Thread thread = new Thread(starting, "visweep-start");
    thread.setDaemon(true);
    thread.start();
    // Spark's start-up before it creates its environment depends on this machine's speed, so it has
    // no time limit.
    while (thread.isAlive() && SparkEnv.get() == null) {
      thread.join(POLL_MILLIS);
    }
    TimeUnit.SECONDS.timedJoin(thread, ACCEPT_SECONDS);
    if (!starting.isDone()) {
      throw refusal(
          ("it did not accept this driver within %d s, most likely because it is not Spark %s;"
                  + " set SPARK_HOME to the cluster's Spark, and use 'submit'")
              .formatted(ACCEPT_SECONDS, package$.MODULE$.SPARK_VERSION()));
    }
    try {
      starting.get();
    } catch (ExecutionException e) {
      throw SparkFailures.explain(e);
    }
  }

  private InputException refusal(String cause) {
    return new InputException("--master " + url + ": " + cause);
  }
}
