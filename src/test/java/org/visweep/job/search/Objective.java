package org.visweep.job.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.visweep.job.Job;
import org.visweep.job.JobSolver;
import org.visweep.job.JobSource;
import org.visweep.job.Result;
import org.visweep.job.output.Cost;

/**
 * Lets the benchmark's other optimisers try settings in one warm process. For each path of a job on
 * its input it writes a line with the status, the evaluations and the search's guess of each run.
 */
public final class Objective {
  private Objective() {}

  public static void main(String[] arguments) throws IOException {
    BufferedReader paths = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String path = paths.readLine(); path != null; path = paths.readLine()) {
      Job job = JobSource.of(Path.of(path), List.of()).read();
      StringJoiner line = new StringJoiner(" ");
      JobSolver batch =
          new JobSolver(
              job,
              job.protocol().recording().withoutTrace(),
              1,
              result -> line.add(describe(job, result)));
      for (int number = 0; number < job.size(); number++) {
        batch.submit(job.run(number));
      }
      batch.finish();
      System.out.println(line);
    }
  }

  private static String describe(Job job, Result result) {
    Score score = Score.of(result);
    double guess = score.guess(Cost.EVALUATIONS, job.cases().get(0).stop());
    return score.status() + ":" + score.evaluations() + ":" + guess;
  }
}
