package org.visweep.method;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.SparseMatrix;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.runtime.Breakdown;
import org.visweep.formula.runtime.ProblemAccess;
import org.visweep.linalg.VectorMath;
import org.visweep.set.StandardForm;

/**
 * Lets several methods take turns. A turn lasts while the method keeps halving its residual, and
 * each round gives them twice as long for that. A method goes on from where it stopped, unless
 * another has found a far better point.
 */
final class Portfolio implements Method.Iteration {
  /** Where a factorisation takes more multiplications than this, first-order methods begin. */
  private static final double COSTLY = 3e8;

  // How long a method may take to halve its residual in the first round.
  private static final int INTERIOR_STEPS = 20;
  private static final int NEWTON_STEPS = 60;
  private static final double FIRST_ORDER_EPOCHS = 500;

  /**
   * Where Newton's steps are costly, the others get a turn after this much work, however it goes.
   */
  private static final double NEWTON_TURN_EPOCHS = 10_000;

  /** A first-order method's residual is measured once in this many iterations. */
  private static final int STRIDE = 8;

  /** A method, with the state of its run. */
  private static final class Stage {
    final String name;
    final Function<DenseVector, Method.Iteration> starter;

    /** In steps; or 0 for a first-order method, whose patience is in epochs. */
    final int patience;

    boolean recurs = true;
    Method.@Nullable Iteration run;
    DenseVector x = VectorMath.zeros(0);
    double residual = Double.POSITIVE_INFINITY;

    Stage(String name, int patience, Function<DenseVector, Method.Iteration> starter) {
      this.name = name;
      this.patience = patience;
      this.starter = starter;
    }
  }

  private final RunContext context;
  private final NewtonSystems systems;
  private final Deque<Stage> stages = new ArrayDeque<>();
  private final Set<String> used = new LinkedHashSet<>();

  // The specification of Random fixes this sequence.
  private final Random random = new Random(1);

  private DenseVector best = VectorMath.zeros(0);
  private double leastResidual;

  /** The epochs that first-order methods are given beside, to match the cost of the others. */
  private double fairShare;

  private int turns;
  private int turnsSinceGain;

  /**
   * In the current turn: the progress at its last halving, and the steps and the epochs by then.
   */
  private double mark;

  private long steps;
  private double epochsAtMark;
  private double epochsAtTurn;

  Portfolio(RunContext context) {
    this.context = context;
    systems = new NewtonSystems(context.oracle());
  }

  @Override
  public void advance(DenseVector x, DenseVector next) {
    if (stages.isEmpty()) {
      context.evaluate(x, next);
      best = x.copy();
      leastResidual = residual(x);
      choose(x);
      beginTurn();
    }
    Stage stage = stages.getFirst();
    if (!step(stage, next)) {
      VectorMath.copy(best.values(), next.values());
      endTurn();
    } else if (hasStalled(stage)) {
      endTurn();
    }
  }

  private void choose(DenseVector x) {
    ProblemAccess problem = context.oracle().problem();
    boolean isCostly = false;
    try {
      SparseMatrix jacobian = systems.jacobian(x.values());
      Optional<StandardForm> set = StandardForm.of(problem.set(), context.dim());
      if (problem.noise() == null) {
        if (systems.isAffine() && set.isPresent() && problem.penalty() == null) {
          DenseVector offset = VectorMath.zeros(context.dim());
          context.evaluate(VectorMath.zeros(context.dim()), offset);
          MixedComplementarity linear =
              MixedComplementarity.of(jacobian, offset.values(), set.get());
          // It cannot start from a given point, so it has one turn with each setting.
          for (InteriorPoint.Setting setting : InteriorPoint.SETTINGS) {
            Stage interior =
                new Stage(
                    "interior-point",
                    INTERIOR_STEPS,
                    start -> new InteriorPoint(context, systems, linear, setting));
            interior.recurs = false;
            stages.add(interior);
          }
        }
        stages.add(
            new Stage("newton", NEWTON_STEPS, start -> new NewtonIteration(context, systems)));
      }
      isCostly = systems.factorWork() > COSTLY;
      fairShare = systems.factorWork() / problem.structure().operatorWork() / 4;
    } catch (ArithmeticException tooLarge) {
      // The first-order methods are left.
    }
    boolean isSaddle =
        problem.structure().blocks().stream().anyMatch(block -> block.operator() != null);
    Stage firstOrder =
        isSaddle
            ? inFormulas("restarted-pdhg")
            : new Stage("anderson", 0, start -> Anderson.withDefaults(context));
    if (isCostly) {
      stages.addFirst(firstOrder);
    } else {
      stages.add(firstOrder);
    }
    if (!isSaddle) {
      stages.add(inFormulas("golden-ratio-adaptive"));
    }
  }

  private Stage inFormulas(String name) {
    return new Stage(name, 0, start -> context.formulas(name, start));
  }

  private void beginTurn() {
    Stage stage = stages.getFirst();
    // A whole round without a gain suggests a problem that is not monotone, and a bad start.
    boolean isLost = turnsSinceGain >= stages.size() && stage.patience > 0;
    if (stage.run == null || isLost || !(stage.residual < 2 * leastResidual)) {
      stage.run = null;
      stage.x = isLost ? elsewhere() : best.copy();
    }
    mark = Double.POSITIVE_INFINITY;
    steps = 0;
    epochsAtTurn = context.oracle().epochs();
    epochsAtMark = epochsAtTurn;
    used.add(stage.name);
    context.oracle().remark("used " + String.join(", then ", used));
  }

  private DenseVector elsewhere() {
    double size = VectorMath.largest(best.values());
    double[] moved =
        Arrays.stream(best.values())
            .map(entry -> entry + (size > 0 ? size : 1) * 2 * random.nextGaussian())
            .toArray();
    DenseVector inside = VectorMath.zeros(moved.length);
    context.project(new DenseVector(moved), inside);
    return inside;
  }

  /** Takes a step of a {@code stage}, and returns false if that breaks down. */
  private boolean step(Stage stage, DenseVector next) {
    try {
      if (stage.run == null) {
        stage.run = stage.starter.apply(stage.x);
      }
      stage.run.advance(stage.x, next);
      VectorMath.copy(next.values(), stage.x.values());
      if (RunContext.isBounded(next.values())) {
        return true;
      }
    } catch (NewtonIteration.TooLarge tooLarge) {
      stage.recurs = false;
    } catch (Breakdown outsideDomain) {
      // The next turn starts from the best point.
    }
    stage.run = null;
    return false;
  }

  private boolean hasStalled(Stage stage) {
    if (++steps % STRIDE != 0 && stage.patience == 0) {
      return false;
    }
    stage.residual = residual(stage.x);
    turnsSinceGain = stage.residual < leastResidual / 2 ? 0 : turnsSinceGain;
    if (stage.residual < leastResidual) {
      leastResidual = stage.residual;
      best = stage.x.copy();
    }
    double progress = stage.run instanceof InteriorPoint interior ? interior.gap() : stage.residual;
    if (progress < mark / 2) {
      mark = progress;
      steps = 0;
      epochsAtMark = context.oracle().epochs();
    }
    double leniency = Math.scalb(1.0, turns / stages.size());
    double epochs = context.oracle().epochs();
    if (stage.patience == 0) {
      return epochs - epochsAtMark >= leniency * FIRST_ORDER_EPOCHS + fairShare;
    }
    return steps >= leniency * stage.patience
        || (stage.recurs && epochs - epochsAtTurn >= leniency * NEWTON_TURN_EPOCHS);
  }

  private void endTurn() {
    Stage last = stages.removeFirst();
    if (last.patience > 0) {
      fairShare = Math.max(fairShare, (context.oracle().epochs() - epochsAtTurn) / 2);
    }
    if (last.recurs) {
      stages.add(last);
      turns++;
      turnsSinceGain++;
    }
    if (last.run instanceof InteriorPoint interior && interior.hasConverged()) {
      stages.removeIf(stage -> !stage.recurs);
    }
    beginTurn();
  }

  private double residual(DenseVector x) {
    DenseVector image = VectorMath.zeros(x.size());
    if (!context.tryEvaluate(x, image)) {
      return Double.POSITIVE_INFINITY;
    }
    context.prox(new DenseVector(VectorMath.plusScaled(x.values(), -1, image.values())), 1, image);
    return VectorMath.distance(x.values(), image.values());
  }
}
