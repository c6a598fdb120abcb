package org.visweep.sweep;

import java.io.IOException;
import java.io.Serializable;
import org.visweep.input.Digest;
import org.visweep.input.InputException;
import org.visweep.job.JobSource;
import org.visweep.results.SubmissionFiles;

/**
 * What a driver inside the cluster needs from the machine that submits it.
 *
 * @param source a job that has been read, and so holds all of its files
 * @param out the URI of the folder, as the submitter meant it on the day of submitting
 */
public record Shipment(JobSource source, String out) implements Serializable {
  private static final String NAME = "job";

  /** Stores it among the {@code submissions}, and returns its URI. */
  public String sendTo(SubmissionFiles submissions) throws IOException {
    return submissions.put(NAME, Serialization.pack(this));
  }

  /** The shipment at {@code uri}. The digest in that name vouches for it before it is unpacked. */
  public static Shipment receive(String uri) throws IOException {
    byte[] bytes = Cluster.files().read(uri, Integer.MAX_VALUE - 1).orElseThrow();
    if (!uri.endsWith("/" + Digest.of(bytes) + "/" + NAME)) {
      throw new InputException(uri + " is damaged; delete it, and submit the job again");
    }
    return Serialization.unpack(bytes, Shipment.class);
  }
}
