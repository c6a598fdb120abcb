package org.visweep.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.visweep.job.Job;
import org.visweep.job.JobSolver;
import org.visweep.job.Result;

/** The outcomes of a job's runs in its order, and how many of them ended in a lane. */
record Solved(List<Outcome> outcomes, long inLanes) {
  static Solved alone(Job job) {
    return of(job, 1, Engine.Interleave.NEVER);
  }

  static Solved inLanes(Job job, int width) {
    return of(job, width, Engine.Interleave.WHERE_POSSIBLE);
  }

  static Solved of(Job job, int width, Engine.Interleave use) {
    List<Result> results = new ArrayList<>();
    Engine engine = new Engine(job.protocol().recording(), width, use);
    JobSolver batch = new JobSolver(job, engine, results::add);
    IntStream.range(0, job.size()).mapToObj(job::run).forEach(batch::submit);
    batch.finish();
    results.sort(Comparator.comparingInt(result -> result.run().number()));
    return new Solved(results.stream().map(Result::outcome).toList(), engine.interleavedRuns());
  }

  /** All that the runs have recorded, but for their times. */
  List<String> records() {
    List<String> lines = new ArrayList<>();
    for (Outcome end : outcomes) {
      end.trace().forEach(point -> lines.add(shown(point)));
      lines.add(
          Arrays.asList(
                  end.status(),
                  end.message(),
                  end.iterations(),
                  end.evaluations(),
                  end.epochs(),
                  end.projections(),
                  end.residual(),
                  end.distance(),
                  new TreeMap<>(end.metrics()),
                  end.x())
              .toString());
    }
    return lines;
  }

  private static String shown(TracePoint point) {
    TreeMap<String, String> watched = new TreeMap<>();
    point.watch().forEach((name, entries) -> watched.put(name, Arrays.toString(entries)));
    return Arrays.asList(
            point.iteration(),
            point.evaluations(),
            point.epochs(),
            point.projections(),
            point.residual(),
            point.distance(),
            point.change(),
            point.gap(),
            point.step(),
            point.x(),
            watched,
            new TreeMap<>(point.metrics()))
        .toString();
  }
}
