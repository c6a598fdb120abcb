package org.visweep.job;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.visweep.input.InputException;
import org.visweep.input.Node;
import org.visweep.method.MethodDefinition;
import org.visweep.problem.spec.ProblemSpec;
import org.visweep.problem.traffic.PlaceholderRoutes;

/**
 * A job as read with placeholder routes, or the error that reading it gave. It can stand in for the
 * real job if the result is the same for two different numbers of routes, and no formula uses that
 * number.
 */
record JobDraft(@Nullable Job job, @Nullable InputException refusal) {
  private static final Pattern DIM = Pattern.compile("\\bdim\\b");

  /** See {@link JobSource#draft}. */
  static Optional<Job> of(JobSource source) {
    PlaceholderRoutes fewest = new PlaceholderRoutes(1);
    JobDraft draft = read(source, fewest);
    if (fewest.isUsed()
        && (draft.formulas(source.root()).anyMatch(DIM.asPredicate())
            || !Objects.equals(
                draft.message(), read(source, new PlaceholderRoutes(2)).message()))) {
      return Optional.empty();
    }
    if (draft.refusal != null) {
      throw draft.refusal;
    }
    return Optional.ofNullable(draft.job);
  }

  private static JobDraft read(JobSource source, PlaceholderRoutes routes) {
    try {
      return new JobDraft(source.read(routes), null);
    } catch (InputException refusal) {
      return new JobDraft(null, refusal);
    }
  }

  private @Nullable String message() {
    return refusal == null ? null : refusal.getMessage();
  }

  /** The texts in which {@code dim} would be the number of routes. */
  private Stream<String> formulas(Node.Mapping root) {
    Stream<String> written =
        Stream.of("methods", "grid").flatMap(key -> root.find(key).stream()).map(Node::written);
    if (job == null) {
      return written;
    }
    Stream<String> problems =
        job.cases().stream()
            .map(Job.Case::problem)
            .filter(ProblemSpec::hasRoutes)
            .map(problem -> problem.node().written());
    return Stream.of(written, problems, job.definitions().stream().map(MethodDefinition::text))
        .flatMap(texts -> texts);
  }
}
