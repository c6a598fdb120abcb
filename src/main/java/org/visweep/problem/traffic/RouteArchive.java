package org.visweep.problem.traffic;

import java.util.Optional;

/** A place that keeps generated routes for later commands. */
public interface RouteArchive {
  /** Keeps nothing. */
  RouteArchive NONE =
      new RouteArchive() {
        @Override
        public Optional<byte[]> find(String key) {
          return Optional.empty();
        }

        @Override
        public void keep(String key, byte[] routes) {}
      };

  /** What was kept under {@code key}; it may have been damaged since. */
  Optional<byte[]> find(String key);

  /** Keeps {@code routes} under {@code key}, which is fit to name a file. */
  void keep(String key, byte[] routes);
}
