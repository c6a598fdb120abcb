package org.visweep.results;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.FileStatus;
import org.visweep.input.InputException;

/** The folder of a schedule, which holds a results folder for each night, named by its date. */
public final class Nights {
  private final Store root;

  private Nights(Store root) {
    this.root = root;
  }

  /** The nights in {@code root}, which need not exist yet. */
  public static Nights in(Store root) throws IOException {
    if (ResultsFolder.isOne(root)) {
      throw new InputException(
          root
              + " holds the results of one sweep; give --out the folder above the dated ones, or a"
              + " new one");
    }
    return new Nights(root);
  }

  /** The night to work on: the latest, if it was cut short, and else {@code today}. */
  public String due(LocalDate today) throws IOException {
    List<String> nights = before(today.plusDays(1).toString());
    if (!nights.isEmpty()) {
      ResultsFolder latest = ResultsFolder.open(folder(nights.get(0)));
      if (!latest.isComplete() || latest.awaitsVerdict()) {
        return nights.get(0);
      }
    }
    return today.toString();
  }

  /** The last night before {@code night} whose sweep is complete. */
  public Optional<String> baselineOf(String night) throws IOException {
    for (String earlier : before(night)) {
      if (ResultsFolder.open(folder(earlier)).isComplete()) {
        return Optional.of(earlier);
      }
    }
    return Optional.empty();
  }

  /** The folder of a night. */
  public Store folder(String night) {
    return root.at(root.path(night));
  }

  /** The nights before {@code night}, the latest first. Such dates sort as text. */
  private List<String> before(String night) throws IOException {
    List<String> nights = new ArrayList<>();
    for (FileStatus file : root.list("")) {
      String name = file.getPath().getName();
      if (name.matches("\\d{4}-\\d\\d-\\d\\d")
          && name.compareTo(night) < 0
          && ResultsFolder.isOne(folder(name))) {
        nights.add(0, name);
      }
    }
    return nights;
  }
}
