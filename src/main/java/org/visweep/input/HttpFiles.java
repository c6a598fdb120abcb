package org.visweep.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URL;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.NoSuchFileException;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Files on a web server. Hadoop's reader would escape the query, and send no login. */
final class HttpFiles implements FileOrigin {
  private static final int MOST_REDIRECTS = 10;
  private static final int TIMEOUT_MILLISECONDS = 60_000;

  /** What cannot stand in a request as it is. */
  private static final Pattern UNSENDABLE = Pattern.compile("[^!-~]++");

  static boolean serves(String name) {
    return name.matches("(?is)https?://.*");
  }

  @Override
  public boolean isFolder(String name) {
    return false;
  }

  @Override
  public Optional<byte[]> read(String name, int limit) throws IOException {
    HttpURLConnection answer = request(name);
    try {
      int status = answer.getResponseCode();
      if (status == HttpURLConnection.HTTP_NOT_FOUND) {
        throw new NoSuchFileException(Credentials.masked(name));
      }
      if (status != HttpURLConnection.HTTP_OK) {
        throw new IOException(
            "the server answers with status "
                + status
                + "; check the address, and any password or token");
      }
      return body(answer, limit);
    } finally {
      answer.disconnect();
    }
  }

  /** Follows redirects, and sends the login to no server but the one that it was written for. */
  private static HttpURLConnection request(String name) throws IOException {
    Matcher parts = Credentials.parts(name);
    String login = parts.group("login");
    URL first = new URL(escape(parts.group("scheme") + name.substring(parts.start("host"))));
    URL url = first;
    for (int hop = 0; hop <= MOST_REDIRECTS && serves(url.toString()); hop++) {
      HttpURLConnection connection = (HttpURLConnection) url.openConnection();
      connection.setInstanceFollowRedirects(false);
      connection.setConnectTimeout(TIMEOUT_MILLISECONDS);
      connection.setReadTimeout(TIMEOUT_MILLISECONDS);
      connection.setRequestProperty("Accept", "*/*");
      if (login != null
          && url.getProtocol().equals(first.getProtocol())
          && url.getAuthority().equals(first.getAuthority())) {
        connection.setRequestProperty("Authorization", basic(login));
      }
      int status = connection.getResponseCode();
      String next = connection.getHeaderField("Location");
      if (status / 100 != 3 || next == null) {
        return connection;
      }
      connection.disconnect();
      url = new URL(url, next);
    }
    throw new IOException("the server's redirects lead to no file; check the address");
  }

  private static String escape(String address) {
    return UNSENDABLE
        .matcher(address)
        .replaceAll(found -> URLEncoder.encode(found.group(), UTF_8).replace("+", "%20"));
  }

  /** RFC 7617. A percent sign that begins no escape stands for itself. */
  private static String basic(String login) {
    String escaped = login.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
    String pair = URLDecoder.decode(escaped, UTF_8) + (login.contains(":") ? "" : ":");
    return "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8));
  }

  private static Optional<byte[]> body(HttpURLConnection answer, int limit) throws IOException {
    long announced = answer.getContentLengthLong();
    if (announced > limit) {
      return Optional.empty();
    }
    try (InputStream stream = answer.getInputStream()) {
      byte[] bytes = stream.readNBytes(limit + 1);
      if (bytes.length < announced) {
        throw new IOException("the download was cut short; try again");
      }
      return bytes.length <= limit ? Optional.of(bytes) : Optional.empty();
    }
  }

  @Override
  public List<String> neighbours(String name) {
    return List.of();
  }
}
