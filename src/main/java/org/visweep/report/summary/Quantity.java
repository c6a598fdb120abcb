package org.visweep.report.summary;

import static org.apache.spark.sql.functions.abs;
import static org.apache.spark.sql.functions.aggregate;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.hypot;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.size;
import static org.apache.spark.sql.functions.slice;
import static org.apache.spark.sql.functions.when;

import java.util.OptionalDouble;
import org.apache.spark.sql.Column;
import org.visweep.column.TraceColumn;
import org.visweep.job.output.Cost;
import org.visweep.report.table.Numbers;

/**
 * A traced name, by its first entries or as one number.
 *
 * @param weight that of the inner product, if a vector is wanted by its norm
 * @param firstEntry where the entries that are wanted begin, from 1
 */
public record Quantity(String name, Origin origin, OptionalDouble weight, int firstEntry) {
  /** The most entries of a vector that are shown. */
  public static final int MOST_ENTRIES = 20;

  /** Where a trace holds it. */
  public enum Origin {
    COLUMN,
    WATCH,
    METRIC
  }

  /** The column {@code name}, or else the metric. */
  public static Quantity builtIn(String name) {
    boolean isColumn = TraceColumn.VALUES.contains(name) || name.equals("iterations");
    return new Quantity(name, isColumn ? Origin.COLUMN : Origin.METRIC, OptionalDouble.empty(), 1);
  }

  public static Quantity metric(String name) {
    return new Quantity(name, Origin.METRIC, OptionalDouble.empty(), 1);
  }

  /** The iterate from its entry {@code first} on. */
  public static Quantity iterateFrom(int first) {
    return new Quantity("x", Origin.COLUMN, OptionalDouble.empty(), first);
  }

  /** What a user means by {@code name}: a watch hides the built-in column of its name. */
  public static Quantity named(String name, Study study) {
    if (study.watched().contains(name)) {
      return new Quantity(name, Origin.WATCH, OptionalDouble.empty(), 1);
    }
    return Cost.inColumn(name).filter(study::hides).isPresent() ? metric(name) : builtIn(name);
  }

  /** This as one number, which for a vector is what {@code norm} gives in a formula. */
  public Quantity norm(double weight) {
    return isNumber() ? this : new Quantity(name, origin, OptionalDouble.of(weight), 1);
  }

  /** Whether it is a column of numbers; a watched number is stored as a vector of one entry. */
  public boolean isNumber() {
    return isMetric() || (origin == Origin.COLUMN && !name.equals("x"));
  }

  /** Whether it is one of the problem's metrics, which have a sign. */
  public boolean isMetric() {
    return origin == Origin.METRIC;
  }

  Column column() {
    if (isMetric()) {
      return col("metrics").getItem(name);
    }
    if (isNumber()) {
      return col(name.equals("iterations") ? "iteration" : name).cast("double");
    }
    Column vector = origin == Origin.COLUMN ? col("x") : col("watch").getItem(name);
    if (weight.isEmpty()) {
      return slice(vector, firstEntry, MOST_ENTRIES + 1);
    }
    // Squares would overflow, or underflow.
    Column length = aggregate(vector, lit(0.0), (sum, entry) -> hypot(sum, entry));
    return when(size(vector).equalTo(1), abs(vector.getItem(0)))
        .otherwise(length.multiply(Math.sqrt(weight.getAsDouble())));
  }

  public String text(double value, int digits) {
    return Cost.inColumn(name)
        .filter(cost -> origin == Origin.COLUMN)
        .map(cost -> Measure.of(cost).text(value, digits))
        .orElse(Numbers.rounded(value, digits));
  }

  /** What to tell a user when no trace has it. */
  public String advice() {
    String wayOut =
        origin == Origin.COLUMN && name.equals("x")
            ? "set 'x: trace' under"
            : "see 'trace' and 'watch' under";
    return "These runs' traces have no "
        + name
        + "; "
        + wayOut
        + " the job's 'record'."
        + (isMetric()
            ? " A metric of traffic or of a plug-in is traced only as the stop rule."
            : "");
  }
}
