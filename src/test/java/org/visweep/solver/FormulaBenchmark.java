package org.visweep.solver;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.spark.ml.linalg.DenseVector;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.visweep.job.Job;
import org.visweep.job.Jobs;
import org.visweep.job.RunSpec;
import org.visweep.method.CheckedMethod;
import org.visweep.method.MethodDefinition;
import org.visweep.method.MethodForm;
import org.visweep.method.MethodOnInstance;
import org.visweep.problem.SeededInstance;

/**
 * An iteration of {@code alternated-pc} from its formulas, beside the same in Java. The operator of
 * {@code rotation} costs next to nothing, so it hides nothing.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(FormulaBenchmark.ITERATIONS)
@Warmup(iterations = 1, time = 3)
@Measurement(iterations = 2, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class FormulaBenchmark {
  static final int ITERATIONS = 1000;

  @Param({"10", "1000"})
  public int dim;

  @Param({"harker-pang", "rotation"})
  public String problem;

  private Recording recording;
  private Stop stop;
  private MethodOnInstance fromFormulas;
  private MethodOnInstance fromJava;

  @Setup
  public void prepare() {
    Job job =
        Jobs.read(
            """
            problems: {name: %s, dim: %d, set: {name: box, lower: -3, upper: 6}}
            methods: {name: alternated-pc, gamma: %s, alpha: %s}
            stop: {rule: none, max_iterations: %d}
            record: {trace: none}
            """
                .formatted(
                    problem, dim, AlternatedByHand.GAMMA, AlternatedByHand.ALPHA, ITERATIONS));
    RunSpec run = job.run(0);
    SeededInstance seeded = job.draw(run.problem(), 1);
    stop = job.run(0).stop();
    recording = job.protocol().recording();
    fromFormulas = run.on(seeded);
    MethodDefinition java = MethodDefinition.of(new AlternatedByHand(), "", "", "");
    fromJava =
        CheckedMethod.of(new MethodForm(java, java.params(), Map.of()), run.problem().scope())
            .on(seeded, java.params());
    if (!formula().equals(byHand()) || !formula().equals(bareLoop())) {
      throw new AssertionError("the sides reach different iterates");
    }
  }

  @Benchmark
  public DenseVector formula() {
    return Engine.solve(fromFormulas, stop, recording).x();
  }

  @Benchmark
  public DenseVector byHand() {
    return Engine.solve(fromJava, stop, recording).x();
  }

  /** The Java method with no solver around it: nothing is counted, and nothing notices a NaN. */
  @Benchmark
  public DenseVector bareLoop() {
    SeededInstance seeded = fromJava.seeded();
    AlternatedByHand.Step step =
        new AlternatedByHand.Step(
            dim,
            fromJava.numbers().get("lambda"),
            seeded.instance().operator(),
            seeded.instance().set());
    DenseVector x = seeded.start().copy();
    DenseVector previous = x.copy();
    for (int n = 1; n <= ITERATIONS; n++) {
      DenseVector next = previous;
      step.take(n, x, previous, next);
      previous = x;
      x = next;
    }
    return x;
  }
}
