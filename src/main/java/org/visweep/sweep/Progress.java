package org.visweep.sweep;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.visweep.input.Plural;

/**
 * Tells how a sweep is going: with a bar on a terminal, and with a plain line every ten seconds in
 * a log. A timer prints those, so they also come while no run ends.
 */
public final class Progress {
  private static final int BAR_WIDTH = 79;
  private static final int REDRAW_MILLIS = 250;

  /** A timer can be late. */
  private static final Duration BETWEEN_LINES = Duration.ofMillis(9500);

  /** What is being counted. */
  enum Phase {
    SEARCHING("Searching", "Began", "trial"),
    SOLVING("Solving", "Solved", "run");

    private final String doing;
    private final String done;
    private final String unit;

    Phase(String doing, String done, String unit) {
      this.doing = doing;
      this.done = done;
      this.unit = unit;
    }
  }

  private final PrintWriter err;
  private final boolean isTerminal;
  private final Duration betweenLines;
  private @Nullable ProgressBar bar;
  private @Nullable Timer timer;
  private Phase phase = Phase.SOLVING;
  private int total;
  private String line = "";

  /** Progress that goes to {@code err}. */
  public Progress(PrintWriter err, boolean isTerminal) {
    this(err, isTerminal, BETWEEN_LINES);
  }

  Progress(PrintWriter err, boolean isTerminal, Duration betweenLines) {
    this.err = err;
    this.isTerminal = isTerminal;
    this.betweenLines = betweenLines;
  }

  synchronized void tell(String message) {
    err.println(message);
    err.flush();
  }

  /**
   * Begins an {@code activity} that has no count. It is printed only if it is still going when the
   * next line is due.
   */
  public synchronized void announce(String activity) {
    closeBar();
    line = activity + " ...";
    if (timer == null) {
      timer = new Timer("visweep-progress", true);
      TimerTask reminder =
          new TimerTask() {
            @Override
            public void run() {
              remind();
            }
          };
      timer.schedule(reminder, betweenLines.toMillis(), betweenLines.toMillis());
    }
  }

  private synchronized void remind() {
    if (timer != null && bar == null) {
      tell(line);
    }
  }

  synchronized void begin(Phase next, int count) {
    announce(next.doing);
    phase = next;
    total = count;
    line = count > 0 ? counted(0) : line;
    if (isTerminal && count > 0) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(phase.doing)
              .setInitialMax(count)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REDRAW_MILLIS)
              .continuousUpdate()
              .setConsumer(
                  new DelegatingProgressBarConsumer(
                      drawn -> err.append("\r" + drawn).flush(), BAR_WIDTH))
              .build();
    }
  }

  synchronized void reach(int done) {
    line = counted(done);
    if (bar != null) {
      bar.stepTo(done);
    } else if (done == total && phase == Phase.SOLVING) {
      tell(line);
    }
  }

  private String counted(int done) {
    return "%s %s of %s (%s%%)"
        .formatted(phase.done, done, Plural.counted(total, phase.unit), 100L * done / total);
  }

  /** Ends the bar and the lines. */
  public synchronized void end() {
    closeBar();
    if (timer != null) {
      timer.cancel();
      timer = null;
    }
  }

  private void closeBar() {
    if (bar != null) {
      bar.close();
      bar = null;
      tell("");
    }
  }
}
