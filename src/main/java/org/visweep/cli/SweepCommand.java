package org.visweep.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.ParametersDelegate;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.visweep.input.FileOrigin;
import org.visweep.input.InputException;
import org.visweep.job.MemoryEstimate;
import org.visweep.results.Store;
import org.visweep.sweep.Cluster;
import org.visweep.sweep.Deployment;
import org.visweep.sweep.Shipment;
import org.visweep.sweep.Sweep;

/** A command that sweeps a job on Spark. In cluster deploy mode it first runs to ship the job. */
abstract class SweepCommand extends JobCommand {
  @Parameter(
      names = "--master",
      description = "URL: local[N] or spark://HOST:PORT, by default all cores of this machine")
  private @Nullable String master;

  @Parameter(names = "--retry", description = "solve the runs that ended in error or timeout again")
  private boolean retries;

  @Parameter(names = "--fail-fast", description = "stop at the first run that ends in error")
  private boolean failsFast;

  @ParametersDelegate private final Shipping shipping = new Shipping();

  /** Whether {@code --out} was given. */
  abstract boolean hasOut();

  /** The path or URI that the results go to, for the job of this {@code name}. */
  abstract String location(String name);

  /** Prepares the folder {@code out}, or refuses it if this command must not write there. */
  abstract void prepare(Store out) throws IOException;

  /** Sweeps into {@code out} or below it, and returns the exit status. */
  abstract int run(SweepAndReport sweeper, Store out, Console console)
      throws IOException, InterruptedException;

  @Override
  public final int run(Console console) throws IOException, InterruptedException {
    Shipment shipment = shipping.received();
    JobReader reader =
        shipment == null ? openJob(console) : new JobReader(shipment.source(), console);
    String location = shipment == null ? location(reader.source().name()) : shipment.out();
    Cluster cluster = new Cluster(master, shipment == null ? jars.files() : List.of());
    Store out = cluster.store(location);
    if (out.isLocal()) {
      requireLasting(location);
    }
    if (shipping.isAskedFor()) {
      reader.gatherFiles();
      prepare(out);
      shipping.ship(reader.source(), jars.files(), out);
      return DONE;
    }
    reader.draft().map(MemoryEstimate::of).ifPresent(cluster::requireFits);
    return run(
        new SweepAndReport(reader, cluster, new Sweep.Options(retries, failsFast), console),
        out,
        console);
  }

  private void requireLasting(String location) {
    boolean isRelative = !location.startsWith("/") && !FileOrigin.isUri(location);
    if (shipping.isAskedFor() ? !hasOut() : Deployment.isInCluster() && isRelative) {
      throw new InputException(
          "in cluster deploy mode, "
              + location
              + " would lie in a worker's scratch folder, and be lost; give --out a URI such as"
              + " hdfs:///sweeps/mine, or the full path of a folder that all machines mount");
    }
  }
}
