package org.visweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
  private static String shown(boolean isTerminal) {
    StringWriter err = new StringWriter();
    Progress progress = new Progress(new PrintWriter(err), isTerminal);
    progress.begin(Progress.Phase.SOLVING, 40);
    progress.reach(40);
    progress.end();
    return err.toString();
  }

  @Test
  void aTerminalGetsABarThatRedrawsItsLine() {
    assertThat(shown(true)).contains("\rSolving 100% [===").contains("40/40");
  }

  @Test
  @Timeout(60)
  void linesKeepComingWhileNoRunEnds() throws InterruptedException {
    StringWriter err = new StringWriter();
    Progress progress = new Progress(new PrintWriter(err), false, Duration.ofMillis(1));

    progress.begin(Progress.Phase.SOLVING, 40);
    progress.reach(39);
    awaitThree("Solved 39 of 40 runs (97%)", err);
    progress.announce("Joining");
    awaitThree("Joining ...", err);
    progress.end();
  }

  private static void awaitThree(String line, StringWriter err) throws InterruptedException {
    while (err.toString().lines().filter(line::equals).count() < 3) {
      Thread.sleep(1);
    }
  }

  @Test
  void aLogGetsPlainLines() {
    assertThat(shown(false)).isEqualToNormalizingNewlines("Solved 40 of 40 runs (100%)\n");
  }
}
