package org.visweep.report.figure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.visweep.report.table.DisplayNames;
import org.visweep.report.table.Numbers;

/**
 * An axis from {@code min} to {@code max}, with its ticks, and the {@code names} at 0, 1, … if it
 * is one of categories.
 */
public record PlotAxis(
    String title,
    boolean logarithmic,
    double min,
    double max,
    List<Tick> ticks,
    List<String> names) {
  private static final int MOST_LABELS = 9;
  private static final double LIMIT = 1e150;

  /** A tick, whose text may end in a raised {@code power}; a minor tick has no text. */
  public record Tick(double value, String text, String power) {
    /** Its text, as {@link RichText} reads it. */
    public String label() {
      return power.isEmpty() ? text : text + "^{" + power + "}";
    }
  }

  /** An axis of either scale that holds {@code values}. */
  public static PlotAxis of(String title, boolean logarithmic, DoubleStream values) {
    return logarithmic ? logarithmic(title, values) : linear(title, values);
  }

  /** A linear axis that holds the finite ones of {@code values}. */
  public static PlotAxis linear(String title, DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(v -> Math.abs(v) < LIMIT).summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 1 : range.getMax();
    double least = Math.max(1e-6 * Math.abs(high), 1 / LIMIT);
    if (high - low < least) {
      double margin = high == 0 ? 1 : Math.max(0.1 * Math.abs(high), least);
      low -= margin;
      high += margin;
    }
    double rough = (high - low) / 6;
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        DoubleStream.of(1, 2, 5).filter(m -> m * decade >= rough).findFirst().orElse(10) * decade;
    List<Tick> ticks = new ArrayList<>();
    double slack = 0.02 * (high - low);
    for (long i = (long) Math.ceil((low - slack) / step); i * step <= high + slack; i++) {
      ticks.add(plain(i * step));
    }
    return new PlotAxis(title, false, low - slack, high + slack, ticks, List.of());
  }

  /** A logarithmic axis that holds the positive, finite ones of {@code values}. */
  public static PlotAxis logarithmic(String title, DoubleStream values) {
    DoubleSummaryStatistics range =
        values.filter(v -> v > 1 / LIMIT && v < LIMIT).map(Math::log10).summaryStatistics();
    double slack = range.getCount() == 0 ? 0 : 0.02 * (range.getMax() - range.getMin());
    double low = range.getCount() == 0 ? -1 : range.getMin() - slack;
    double high = range.getCount() == 0 ? 1 : range.getMax() + slack;
    double missing = Math.max(0, 0.5 - (high - low)) / 2;
    return decades(title, low - missing, high + missing);
  }

  /** An axis on which name {@code i} stands at the value {@code i}. */
  public static PlotAxis categories(String title, List<String> names) {
    int stride = 1 + (names.size() - 1) / 12;
    List<Tick> ticks =
        IntStream.range(0, names.size())
            .mapToObj(
                i ->
                    new Tick(
                        i, i % stride == 0 ? DisplayNames.shortened(names.get(i), 18) : "", ""))
            .toList();
    return new PlotAxis(
        title,
        false,
        -0.5,
        names.size() - 0.5,
        ticks,
        names.stream().map(name -> DisplayNames.shortened(name, 18)).toList());
  }

  private static PlotAxis decades(String title, double low, double high) {
    int stride = 1 + (int) ((high - low) / MOST_LABELS);
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(low); power <= high; power++) {
      for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
        double exponent = power + Math.log10(digit);
        if (exponent >= low && exponent <= high) {
          boolean named =
              digit == 1
                  ? power % stride == 0
                  : high - low < 2.5
                      && (digit == 2 || digit == 5 || (digit == 3 && high - low < 1));
          boolean written = high - low < 2.5 && low > -3 && high < 6;
          double value = digit * Math.pow(10, power);
          String text = digit == 1 ? "10" : digit + "×10";
          Tick tick =
              written ? plain(value) : new Tick(value, text, minus(Integer.toString(power)));
          ticks.add(named ? tick : new Tick(value, "", ""));
        }
      }
    }
    return new PlotAxis(title, true, Math.pow(10, low), Math.pow(10, high), ticks, List.of());
  }

  private static Tick plain(double value) {
    String[] parts = Numbers.exact(Double.parseDouble(Numbers.rounded(value, 10))).split("e", -1);
    String text = minus(parts[0].replaceFirst("\\.0$", ""));
    return parts.length == 1
        ? new Tick(value, text, "")
        : new Tick(value, text + "×10", minus(parts[1]));
  }

  private static String minus(String number) {
    return number.replace('-', '−');
  }

  /** {@code value}, or the end of the axis that it lies beyond. */
  public double clamp(double value) {
    return Math.max(min, Math.min(max, value));
  }

  /** Where {@code value} lies along the axis, from 0 to 1. */
  public double share(double value) {
    double kept = clamp(value);
    return logarithmic ? Math.log(kept / min) / Math.log(max / min) : (kept - min) / (max - min);
  }

  /** This axis with the job's {@code label} as its title, if there is one. */
  PlotAxis labelled(Optional<String> label) {
    return new PlotAxis(
        label.map(RichText::withoutCommands).orElse(title), logarithmic, min, max, ticks, names);
  }
}
