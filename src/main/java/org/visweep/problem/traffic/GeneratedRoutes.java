package org.visweep.problem.traffic;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.visweep.input.Digest;
import org.visweep.input.SourceFiles;

/**
 * A network's true routes. They are generated only if neither the job's files nor the archive have
 * them, and then travel with the files, so that no executor generates them again.
 */
public final class GeneratedRoutes implements RouteSupply {
  /** Part of every key. Change it whenever {@link RouteGeneration} would find other routes. */
  private static final String GENERATOR = "gradient projection 1";

  private static final Duration BETWEEN_LINES = Duration.ofSeconds(3);

  private final SourceFiles files;
  private final RouteArchive archive;
  private final Consumer<String> progress;
  private final Duration betweenLines;
  private long lastLine;

  /** Routes for the job of {@code files}; {@code progress} hears how their generation goes. */
  public GeneratedRoutes(SourceFiles files, RouteArchive archive, Consumer<String> progress) {
    this(files, archive, progress, BETWEEN_LINES);
  }

  GeneratedRoutes(
      SourceFiles files, RouteArchive archive, Consumer<String> progress, Duration betweenLines) {
    this.files = files;
    this.archive = archive;
    this.progress = progress;
    this.betweenLines = betweenLines;
  }

  @Override
  public Traffic traffic(TrafficData data, String digest) {
    String key = Digest.of(GENERATOR + digest);
    byte[] packed =
        files.derived(
            key,
            () ->
                archive
                    .find(key)
                    .filter(kept -> PackedRoutes.unpack(key, kept, data).isPresent())
                    .orElseGet(() -> generate(data, key)));
    return new Traffic(data, PackedRoutes.unpack(key, packed, data).orElseThrow());
  }

  private byte[] generate(TrafficData data, String key) {
    tell("Generating the routes of %s ...", data.name());
    List<List<int[]>> routes = RouteGeneration.routes(data.network(), data.demands(), this::round);
    tell("Generated %d routes.", routes.stream().mapToInt(List::size).sum());
    byte[] packed = PackedRoutes.pack(key, routes);
    archive.keep(key, packed);
    return packed;
  }

  private void round(int number, double gap) {
    if (System.nanoTime() - lastLine >= betweenLines.toNanos()) {
      tell(
          "  round %d of at most %d: the relative gap is %.1e, and the target %.0e",
          number, RouteGeneration.MOST_ROUNDS, gap, RouteGeneration.TARGET_GAP);
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is no dependency.
  private void tell(String format, Object... values) {
    progress.accept(String.format(Locale.ROOT, format, values));
    lastLine = System.nanoTime();
  }
}
