package org.visweep.problem.spec;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visweep.input.InputException;
import org.visweep.input.Node;
import org.visweep.input.matrix.MatrixReading;

/**
 * One reading for each file of a problem. Where a file alone allows several, as a first row {@code
 * 0,1,2} does, the problem is read with each, and so its sizes decide.
 */
final class FileChoices {
  private static final int MOST_ATTEMPTS = 256;

  /** The reading with this {@code number} among {@code all} of the file {@code name}. */
  private record Choice(Node.Scalar name, List<MatrixFile> all, int number) {
    MatrixReading reading() {
      return all.get(number).reading();
    }
  }

  private final DataFiles files;

  /** The numbers of the readings to take, in the order in which the files are met; then 0. */
  private final List<Integer> plan;

  private final List<Choice> choices = new ArrayList<>();
  private final Set<String> descriptions = new LinkedHashSet<>();
  private int progress;

  private FileChoices(DataFiles files, List<Integer> plan) {
    this.files = files;
    this.plan = plan;
  }

  /**
   * What {@code reader} makes of the one combination of readings that it accepts. It is an error if
   * it accepts several. If it accepts none, throws its error for the combination with which it got
   * furthest.
   */
  static <T> T settle(DataFiles files, Function<FileChoices, T> reader) {
    List<FileChoices> fitting = new ArrayList<>();
    T result = null;
    FileChoices furthest = new FileChoices(files, List.of());
    InputException refusal = null;
    Optional<FileChoices> next = Optional.of(furthest);
    for (int count = 0; next.isPresent() && count < MOST_ATTEMPTS; count++) {
      FileChoices attempt = next.get();
      try {
        T made = reader.apply(attempt);
        result = result == null ? made : result;
        fitting.add(attempt);
      } catch (InputException e) {
        if (refusal == null || attempt.progress > furthest.progress) {
          refusal = e;
          furthest = attempt;
        }
      }
      next = attempt.following();
    }
    if (result == null) {
      throw furthest.explain(Objects.requireNonNull(refusal));
    }
    fitting.get(0).requireUnambiguous(fitting, next.isEmpty());
    return result;
  }

  /** The first reading of each of these {@code files}, with no search for a better one. */
  static FileChoices first(DataFiles files) {
    return new FileChoices(files, List.of());
  }

  /** All files of the job. */
  DataFiles all() {
    return files;
  }

  MatrixFile choose(Node.Scalar name, boolean isVector) {
    List<MatrixFile> all = files.readings(name, isVector);
    Choice choice = find(all).orElse(null);
    if (choice == null) {
      choice = new Choice(name, all, choices.size() < plan.size() ? plan.get(choices.size()) : 0);
      choices.add(choice);
      describe(name, choice.reading().description());
    }
    return all.get(choice.number());
  }

  private Optional<Choice> find(List<MatrixFile> all) {
    return choices.stream().filter(choice -> choice.all().equals(all)).findFirst();
  }

  void describe(Node.Scalar name, String content) {
    descriptions.add(name.text() + ": " + content);
  }

  List<String> descriptions() {
    return List.copyOf(descriptions);
  }

  /** Notes that another of the problem's values has been read. */
  void advance() {
    progress++;
  }

  /** The attempt after this one, which moves the last file that has one to its next reading. */
  private Optional<FileChoices> following() {
    for (int k = choices.size() - 1; k >= 0; k--) {
      if (choices.get(k).number() + 1 < choices.get(k).all().size()) {
        List<Integer> next =
            new ArrayList<>(choices.stream().limit(k).map(Choice::number).toList());
        next.add(choices.get(k).number() + 1);
        return Optional.of(new FileChoices(files, next));
      }
    }
    return Optional.empty();
  }

  /** Refuses a remaining ambiguity. Unless the search {@code isComplete}, any reading may fit. */
  private void requireUnambiguous(List<FileChoices> fitting, boolean isComplete) {
    for (Choice choice : choices) {
      Stream<MatrixFile> possible =
          isComplete
              ? fitting.stream()
                  .flatMap(other -> other.find(choice.all()).stream())
                  .map(other -> other.all().get(other.number()))
              : choice.all().stream();
      requireOne(choice.name(), possible.distinct().map(MatrixFile::reading).toList());
    }
  }

  private static void requireOne(Node.Scalar name, List<MatrixReading> readings) {
    for (MatrixReading reading : readings) {
      if (reading.gap().isPresent()) {
        throw reading.gap().get();
      }
    }
    String phrases =
        readings.stream().map(FileChoices::phrase).collect(Collectors.joining(", or "));
    String sayings =
        readings.stream()
            .map(reading -> name.text() + reading.guess().words())
            .collect(Collectors.joining(" or "));
    if (readings.size() > 1) {
      throw name.error(
          "%s could be %s; write %s to say which".formatted(name.text(), phrases, sayings));
    }
    if (!readings.get(0).guess().isLikely()) {
      throw name.error(
          "%s fits the problem only as %s; write %s if that is meant, or else correct its size"
              .formatted(name.text(), phrases, sayings));
    }
  }

  private static String phrase(MatrixReading reading) {
    return reading.size() + " with " + reading.guess().meaning();
  }

  /** A size may be wrong because of what was skipped. */
  private InputException explain(InputException refusal) {
    String skips =
        choices.stream()
            .filter(choice -> !choice.reading().skipped().isEmpty())
            .map(
                choice ->
                    "\n" + choice.name().text() + " is read as " + choice.reading().description())
            .collect(Collectors.joining());
    return skips.isEmpty() ? refusal : new InputException(refusal.getMessage() + skips);
  }
}
