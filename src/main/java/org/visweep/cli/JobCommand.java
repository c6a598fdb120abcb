package org.visweep.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.ParametersDelegate;
import java.util.ArrayList;
import java.util.List;
import org.visweep.input.SourceFiles;
import org.visweep.job.Job;
import org.visweep.job.JobSource;
import org.visweep.problem.traffic.RouteArchive;
import org.visweep.sweep.Cluster;

/** A command whose first argument is a job file. */
public abstract class JobCommand extends Command {
  @Parameter(
      names = "--set",
      splitter = WholeArgument.class,
      description =
          "KEY=VALUE: change the job, as with seeds=1..5 or stop.tolerance=1e-8; may be repeated")
  private List<String> overrides = new ArrayList<>();

  @ParametersDelegate public final JarsFlag jars = new JarsFlag();

  @ParametersDelegate private final PythonFlags python = new PythonFlags();

  /** Reads the job as far as that needs no routes. */
  public final JobReader openJob(Console console) {
    jars.load();
    // As a lambda, this loads none of Spark's classes until a URI is met.
    SourceFiles files = SourceFiles.at(operands().get(0), () -> Cluster.files());
    python.addTo(files);
    return new JobReader(new JobSource(files, List.copyOf(overrides)), console);
  }

  /** Reads the job, ready to be solved. */
  final Job readJob(Console console) {
    return openJob(console).complete(RouteArchive.NONE);
  }
}
