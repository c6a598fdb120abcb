package org.visweep.job.grid;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.visweep.input.Digest;

/**
 * A 128-bit hash of a sequence of values. It is fast, and safe against accidental collisions, but
 * it is not cryptographic.
 */
public record Hash(long high, long low) implements Serializable {
  private static final int DIGITS = 16;
  private static final byte[] HEX = "0123456789abcdef".getBytes(StandardCharsets.US_ASCII);

  /** The hash of a {@code text}, by SHA-256. */
  public static Hash of(String text) {
    return parse(Digest.of(text));
  }

  /** The hash that {@link #toString} gave as {@code hex}. */
  public static Hash parse(String hex) {
    return new Hash(
        HexFormat.fromHexDigitsToLong(hex, 0, DIGITS),
        HexFormat.fromHexDigitsToLong(hex, DIGITS, 2 * DIGITS));
  }

  /**
   * Each step is invertible. So distinct hashes stay distinct after the same value, and distinct
   * values give distinct hashes.
   */
  public Hash with(long value) {
    long first = mix(high ^ value);
    long second = mix(low + first);
    return new Hash(first ^ mix(second), second);
  }

  /** This, followed by an {@code other}. */
  public Hash with(Hash other) {
    return with(other.high).with(other.low);
  }

  /** This, followed by a {@code text}. */
  public Hash with(String text) {
    Hash hash = with(text.length());
    for (int from = 0; from < text.length(); from += 4) {
      long word = 0;
      for (int i = from; i < Math.min(from + 4, text.length()); i++) {
        word = (word << Character.SIZE) | text.charAt(i);
      }
      hash = hash.with(word);
    }
    return hash;
  }

  /** The output function of SplitMix64 (Steele, Lea and Flood, 2014). */
  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** Its 32 hexadecimal digits. */
  @Override
  public String toString() {
    byte[] digits = new byte[2 * DIGITS];
    write(high, digits, 0);
    write(low, digits, DIGITS);
    return new String(digits, StandardCharsets.ISO_8859_1);
  }

  private static void write(long half, byte[] digits, int from) {
    long rest = half;
    for (int i = from + DIGITS - 1; i >= from; i--) {
      digits[i] = HEX[(int) rest & 0xf];
      rest >>>= 4;
    }
  }
}
