package org.visweep.linalg;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import jdk.incubator.vector.DoubleVector;
import org.apache.spark.ml.linalg.DenseMatrix;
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

/** Products of a square matrix with a block of vectors in a microsecond, and the core's peak. */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 700, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 1, time = 700, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {
      "--add-modules=jdk.incubator.vector",
      "-XX:+UseSerialGC",
      "-XX:CompileCommand=BackgroundCompilation,org.visweep.linalg.*::*,false"
    })
public class KernelBenchmark {
  private static final int OPERATIONS = 1 << 12;

  @Param("500")
  int dim;

  @Param("16")
  int count;

  private Kernel kernel;
  private DenseVector[] xs;
  private DenseVector[] results;
  private LaneProduct product;
  private double[] block;
  private double[] images;

  @Setup
  public void draw() {
    Random random = new Random(1);
    DenseMatrix matrix =
        new DenseMatrix(dim, dim, random.doubles((long) dim * dim, -1, 1).toArray());
    kernel = new VectorKernel(matrix);
    xs = new DenseVector[count];
    results = new DenseVector[count];
    Arrays.setAll(xs, k -> new DenseVector(random.doubles(dim, -1, 1).toArray()));
    Arrays.setAll(results, k -> VectorMath.zeros(dim));
    product = new LaneProduct(count, dim, dim, false);
    DataMatrix shared = new DataMatrix(matrix);
    block = Lanes.block(count, dim);
    images = Lanes.block(count, dim);
    for (int lane = 0; lane < count; lane++) {
      product.load(lane, shared, null);
      Lanes.scatter(xs[lane].values(), block, lane);
    }
  }

  @Benchmark
  public DenseVector[] block() {
    kernel.multiplyAll(xs, results, count);
    return results;
  }

  @Benchmark
  public long lanes() {
    return product.multiply(block, images, -1L >>> -count, -1L >>> -count);
  }

  /**
   * Operations a microsecond of multiply-adds that touch no memory, and never wait for each other.
   */
  @Benchmark
  @OperationsPerInvocation(12 * OPERATIONS)
  @Warmup(iterations = 3, time = 1)
  @Measurement(iterations = 3, time = 1)
  public double peak() {
    DoubleVector factor = DoubleVector.fromArray(VectorShape.SPECIES, block, 0);
    DoubleVector s0 = factor.add(0);
    DoubleVector s1 = factor.add(1);
    DoubleVector s2 = factor.add(2);
    DoubleVector s3 = factor.add(3);
    DoubleVector s4 = factor.add(4);
    DoubleVector s5 = factor.add(5);
    DoubleVector s6 = factor.add(6);
    DoubleVector s7 = factor.add(7);
    DoubleVector s8 = factor.add(8);
    DoubleVector s9 = factor.add(9);
    DoubleVector s10 = factor.add(10);
    DoubleVector s11 = factor.add(11);
    for (int done = 0; done < OPERATIONS; done += 2 * VectorShape.REGISTER_LENGTH) {
      s0 = factor.fma(factor, s0);
      s1 = factor.fma(factor, s1);
      s2 = factor.fma(factor, s2);
      s3 = factor.fma(factor, s3);
      s4 = factor.fma(factor, s4);
      s5 = factor.fma(factor, s5);
      s6 = factor.fma(factor, s6);
      s7 = factor.fma(factor, s7);
      s8 = factor.fma(factor, s8);
      s9 = factor.fma(factor, s9);
      s10 = factor.fma(factor, s10);
      s11 = factor.fma(factor, s11);
    }
    DoubleVector sum = factor.add(s0).add(s1).add(s2).add(s3).add(s4).add(s5);
    return sum.add(s6).add(s7).add(s8).add(s9).add(s10).add(s11).lane(0);
  }
}
