package org.visweep.results;

import java.io.IOException;
import java.util.Optional;
import org.visweep.input.InputException;
import org.visweep.problem.traffic.RouteArchive;

/** The routes of road networks that a results folder keeps, so that they are generated once. */
record StoredRoutes(Store store) implements RouteArchive {
  @Override
  public Optional<byte[]> find(String key) {
    try {
      return Optional.of(store.read(file(key)));
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  @Override
  public void keep(String key, byte[] routes) {
    try {
      store.write(file(key), routes);
    } catch (IOException e) {
      throw new InputException(e.getMessage() + "; make room, or choose another folder with --out");
    }
  }

  private static String file(String key) {
    return "routes/" + key + ".gz";
  }
}
