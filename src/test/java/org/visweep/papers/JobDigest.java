package org.visweep.papers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.input.Digest;
import org.visweep.job.Batch;
import org.visweep.job.Job;
import org.visweep.job.JobSource;
import org.visweep.job.Result;
import org.visweep.job.RunSpec;
import org.visweep.solver.Engine;
import org.visweep.solver.Outcome;
import org.visweep.solver.TracePoint;

/** Hashes of a job's run ids, and of every bit that its runs store apart from times. */
record JobDigest(Job job) {
  static JobDigest of(String file) {
    return new JobDigest(JobSource.of(Path.of(file), List.of()).read());
  }

  /** Prints a row of {@code shipped-jobs.csv} for each of the job {@code files}. */
  public static void main(String[] files) {
    for (String file : files) {
      JobDigest digest = of(file);
      System.out.println(
          String.join(",", file, digest.ids(), digest.firstSeed(), digest.allSeeds()));
    }
  }

  String ids() {
    return hash(IntStream.range(0, job.size()).mapToObj(number -> job.run(number).id()).toList());
  }

  String firstSeed() {
    long first = job.run(0).seed();
    return bits(run -> run.seed() == first);
  }

  String allSeeds() {
    return bits(run -> true);
  }

  private String bits(Predicate<RunSpec> wanted) {
    Map<Integer, String> runs = new TreeMap<>();
    Batch batch =
        new Batch(
            job,
            job.protocol().recording(),
            Engine.MAX_LANES,
            result -> runs.put(result.run().number(), Digest.of(text(result))));
    IntStream.range(0, job.size()).mapToObj(job::run).filter(wanted).forEach(batch::submit);
    batch.finish();
    return hash(new ArrayList<>(runs.values()));
  }

  private static String text(Result result) {
    Outcome end = result.outcome();
    StringJoiner text = new StringJoiner("\n");
    text.add(end.status() + " " + end.message() + " " + result.inTheory().orElse(null));
    text.add(end.iterations() + " " + end.evaluations() + " " + end.projections());
    text.add(exact(end.residual(), end.distance())).add(exact(end.x()));
    text.add(exact(result.params(), Digest::exact)).add(exact(end.metrics(), Digest::exact));
    for (TracePoint at : end.trace()) {
      text.add(at.iteration() + " " + at.evaluations() + " " + at.projections());
      text.add(exact(at.residual(), at.distance(), at.change(), at.gap(), at.step()));
      text.add(exact(at.x())).add(exact(at.watch(), JobDigest::exact));
    }
    return text.toString();
  }

  private static <T> String exact(Map<String, T> named, Function<T, String> bits) {
    Map<String, String> sorted = new TreeMap<>();
    named.forEach((name, value) -> sorted.put(name, bits.apply(value)));
    return sorted.toString();
  }

  private static String exact(DenseVector vector) {
    return vector == null ? "" : exact(vector.values());
  }

  private static String exact(double... numbers) {
    return Arrays.stream(numbers).mapToObj(Digest::exact).collect(Collectors.joining(" "));
  }

  private static String hash(List<String> lines) {
    return Digest.of(String.join("\n", lines)).substring(0, 16);
  }
}
