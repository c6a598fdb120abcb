package org.visweep.problem.traffic;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * Routes as bytes: their key, then for each pair the number of routes, and for each route its
 * length and its links. The checksum of gzip shows damage.
 */
final class PackedRoutes {
  private PackedRoutes() {}

  static byte[] pack(String key, List<List<int[]>> routes) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
      out.writeUTF(key);
      for (List<int[]> ofPair : routes) {
        out.writeInt(ofPair.size());
        for (int[] route : ofPair) {
          out.writeInt(route.length);
          for (int link : route) {
            out.writeInt(link);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** The routes of each pair; empty if the bytes are damaged or belong to another key. */
  static Optional<List<List<int[]>>> unpack(String key, byte[] bytes, TrafficData data) {
    try (var in =
        new DataInputStream(
            new BufferedInputStream(new GZIPInputStream(new ByteArrayInputStream(bytes))))) {
      if (!in.readUTF().equals(key)) {
        return Optional.empty();
      }
      List<List<int[]>> routes = new ArrayList<>();
      while (routes.size() < data.pairCount()) {
        List<int[]> ofPair = new ArrayList<>();
        for (int left = next(in, 1, RouteGeneration.MOST_ROUNDS + 1); left > 0; left--) {
          int[] route = new int[next(in, 1, data.linkCount())];
          for (int k = 0; k < route.length; k++) {
            route[k] = next(in, 0, data.linkCount() - 1);
          }
          ofPair.add(route);
        }
        routes.add(ofPair);
      }
      return in.read() < 0 ? Optional.of(routes) : Optional.empty();
    } catch (IOException damage) {
      return Optional.empty();
    }
  }

  private static int next(DataInputStream in, int least, int most) throws IOException {
    int value = in.readInt();
    if (value < least || value > most) {
      throw new IOException(value + " is out of range");
    }
    return value;
  }
}
