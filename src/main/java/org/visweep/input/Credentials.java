package org.visweep.input;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Masks the login and the query of each address in a text before anything else sees it, and
 * restores them for the one request that needs them. It is never serialised.
 */
public final class Credentials {
  private static final String MASK = "***";
  private static final Pattern MASKED = Pattern.compile("\\*{3}\\d*+");
  private static final String SCHEME = "(?<![\\w+.-])[a-zA-Z][\\w+.-]++://";
  private static final Pattern ADDRESS = Pattern.compile(SCHEME);
  private static final Pattern ADDRESS_OR_QUERY =
      Pattern.compile(SCHEME + "|(?<![\\w./%-])[\\w./%-]++(?<=\\w)(?=\\?[^\\s?])");

  /** A password may hold an unescaped {@code @} or, as Amazon's keys do, a slash. */
  private static final Pattern PARTS =
      Pattern.compile(
          "(?s)(?:(?<scheme>[^:/?]++://)(?:(?<login>[^/?#]*|[^/:@\\[?]*+:(?!\\d++[/?]).*?)@(?=[^@/?]*+(?:[/?]|$)))?"
              + "(?<host>[^/?#]*+))?(?<path>[^?]*+)(?:\\?(?<query>[^#]++))?(?<rest>.*+)");

  /** What a mask stands for, by the address up to the mask's end or, for a login, the host's. */
  private final Map<String, String> secrets = new HashMap<>();

  /** The {@code text} with masks in all its addresses. */
  public static String masked(String text) {
    return new Credentials().hide(text);
  }

  /** Whether the address has a login or a query. */
  public static boolean occurIn(String address) {
    return !masked(address).equals(address);
  }

  static boolean isMasked(String address) {
    Matcher parts = parts(address);
    return isMask(parts.group("login")) || isMask(parts.group("query"));
  }

  /** The text with masks, whose meaning is kept here. */
  String hide(String text) {
    return hide(text, ADDRESS, UnaryOperator.identity());
  }

  /** The same for a text whose relative paths {@code resolve} to addresses too. */
  String hide(String text, UnaryOperator<String> resolve) {
    return hide(text, ADDRESS_OR_QUERY, resolve);
  }

  private String hide(String text, Pattern starts, UnaryOperator<String> resolve) {
    StringBuilder hidden = new StringBuilder();
    UrlBounds ends = new UrlBounds(text);
    Matcher start = starts.matcher(text);
    int done = 0;
    while (start.find(done)) {
      int end = Math.max(start.end(), ends.of(start.start()));
      hidden.append(text, done, start.start());
      hidden.append(hideAddress(text.substring(start.start(), end), resolve));
      done = end;
    }
    return hidden.append(text, done, text.length()).toString();
  }

  private String hideAddress(String address, UnaryOperator<String> resolve) {
    Matcher parts = parts(address);
    String scheme = parts.group("scheme");
    String host = parts.group("host");
    String login = parts.group("login");
    String query = parts.group("query");
    if (scheme != null && host.isEmpty()) {
      return address;
    }
    // Azure's file systems have a container's name where others have a user's.
    if (login != null && (login.contains(":") || scheme.matches("(?i)https?://"))) {
      login = mask(login, mask -> scheme + mask + "@" + host);
    }
    String file = (scheme == null ? "" : root(scheme, login, host)) + parts.group("path");
    return file
        + (query == null ? "" : "?" + mask(query, mask -> resolve.apply(file) + "?" + mask))
        + parts.group("rest");
  }

  /** A mask holds for one server or one file only, so that no other can be sent its secret. */
  private String mask(String secret, UnaryOperator<String> key) {
    String mask = isMask(secret) ? secret : MASK;
    for (int number = 2; !isMask(secret) && !assign(key.apply(mask), secret); number++) {
      mask = MASK + number;
    }
    return mask;
  }

  private boolean assign(String key, String secret) {
    return secrets.computeIfAbsent(key, unused -> secret).equals(secret);
  }

  /** The address as it was written. A mask that was written as such stays. */
  String reveal(String address) {
    Matcher parts = parts(address);
    String scheme = parts.group("scheme");
    String host = parts.group("host");
    String login = parts.group("login");
    String query = parts.group("query");
    if (scheme == null) {
      return address;
    }
    return root(scheme, secrets.getOrDefault(root(scheme, login, host), login), host)
        + parts.group("path")
        + (query == null ? "" : "?" + secrets.getOrDefault(address, query))
        + parts.group("rest");
  }

  private static String root(String scheme, @Nullable String login, String host) {
    return scheme + (login == null ? "" : login + "@") + host;
  }

  /** The groups {@code scheme}, {@code login}, {@code host}, {@code path} and {@code query}. */
  static Matcher parts(String address) {
    Matcher parts = PARTS.matcher(address);
    if (!parts.matches()) {
      throw new IllegalStateException("each part of an address is optional");
    }
    return parts;
  }

  private static boolean isMask(@Nullable String part) {
    return part != null && MASKED.matcher(part).matches();
  }
}
