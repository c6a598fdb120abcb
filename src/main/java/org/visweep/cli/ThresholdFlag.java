package org.visweep.cli;

import com.beust.jcommander.IValueValidator;
import com.beust.jcommander.Parameter;
import java.io.IOException;
import org.apache.spark.sql.SparkSession;
import org.visweep.input.InputException;
import org.visweep.report.Comparison;
import org.visweep.results.ResultsFolder;

/** The flag {@code --threshold}, and the comparison of two folders by it. */
final class ThresholdFlag {
  /**
   * Validates the threshold while it is parsed, so that a mistake shows before the night's sweep.
   */
  public static final class NotNegative implements IValueValidator<Double> {
    @Override
    public void validate(String flag, Double share) {
      if (!(share >= 0)) {
        throw new InputException(
            flag + " " + share + ": give a share of 0 or more, such as 0.1 for 10%");
      }
    }
  }

  @Parameter(
      names = "--threshold",
      validateValueWith = NotNegative.class,
      description = "SHARE: how many more evaluations a run may need; 0.1, the default, is 10%")
  private double share = 0.1;

  /** Prints what changed, and returns whether any run regressed. */
  boolean findsRegression(
      ResultsFolder older, ResultsFolder newer, SparkSession spark, Console console)
      throws IOException {
    Tolerances before = Tolerances.of(older);
    Tolerances after = Tolerances.of(newer);
    Comparison comparison =
        Comparison.of(
            before.alignedWith(after, older.runs(spark)),
            after.alignedWith(before, newer.runs(spark)),
            share);
    console.out().print(comparison.text());
    return comparison.hasRegression();
  }
}
