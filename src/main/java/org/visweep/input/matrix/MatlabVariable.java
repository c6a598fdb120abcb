package org.visweep.input.matrix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.input.Decompression;

/**
 * A variable in a file of level 5 ({@code save -v6} and {@code -v7}), after MathWorks' "MAT-File
 * Format", chapter 1. The library that writes such files here is not used to read them: it
 * allocates whatever size a header states, and refuses Octave's sparse matrices. Damage ends in an
 * {@link IOException} or in an unchecked exception from a buffer.
 */
final class MatlabVariable implements Variable {
  private static final int HEADER = 128;
  private static final int TAG = 8;
  private static final int COMPRESSED = 15;
  private static final int STRUCT_CLASS = 2;
  private static final int SPARSE_CLASS = 5;
  private static final int LAST_NUMERIC_CLASS = 15;
  private static final int OPAQUE_CLASS = 17;
  private static final int LOGICAL_FLAG = 0x200;
  private static final int COMPLEX_FLAG = 0x800;

  /** The kind and the width of the numbers of each data type, by its code. */
  private static final String KINDS = "-iuiuiuf-f--iu";

  private static final String WIDTHS = "01122444080088";

  /** Enough bytes for the flags, the sizes and the name. */
  private static final int PREVIEW = 1024;

  /** Gives all parts of a variable, which may have to be inflated. */
  @FunctionalInterface
  private interface Parts {
    ByteBuffer load() throws IOException;
  }

  private record Part(int type, ByteBuffer data) {
    NumberArray numbers() {
      return new NumberArray(KINDS.charAt(type), WIDTHS.charAt(type) - '0', data);
    }
  }

  private final Parts parts;
  private final int flags;
  private final String name;

  /** Where the parts after the name start. */
  private final int bodyStart;

  /** Both are -1 if the variable has more axes than two. */
  private final long rows;

  private final long columns;

  private MatlabVariable(ByteBuffer preview, Parts parts) {
    this.parts = parts;
    // A field that holds [] has no parts at all.
    boolean isEmpty = !preview.hasRemaining();
    flags = isEmpty ? OPAQUE_CLASS : next(preview).data.getInt(0);
    ByteBuffer sizes = kind() == OPAQUE_CLASS ? ByteBuffer.allocate(0) : next(preview).data;
    rows = sizes.limit() == 8 ? Integer.toUnsignedLong(sizes.getInt(0)) : -1;
    columns = sizes.limit() == 8 ? Integer.toUnsignedLong(sizes.getInt(4)) : -1;
    name = isEmpty ? "" : text(next(preview).data);
    bodyStart = preview.position();
  }

  static Map<String, Variable> list(String fileName, byte[] file) throws IOException {
    ByteOrder order = file[HEADER - 2] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    ByteBuffer buffer = ByteBuffer.wrap(file).order(order).position(HEADER);
    Map<String, Variable> variables = new LinkedHashMap<>();
    while (buffer.remaining() >= TAG) {
      int type = buffer.getInt();
      int length = buffer.getInt();
      if (length <= 0 || length > buffer.remaining()) {
        throw new IOException("an element passes the end of the file");
      }
      ByteBuffer element = buffer.slice(buffer.position(), length).order(order);
      MatlabVariable variable = type == COMPRESSED ? compressed(fileName, element) : plain(element);
      // MATLAB keeps the insides of objects in a variable without a name.
      if (!variable.name.isEmpty()) {
        variables.put(variable.name, variable);
      }
      buffer.position(buffer.position() + length);
    }
    return variables;
  }

  private static MatlabVariable plain(ByteBuffer element) {
    return new MatlabVariable(element, () -> element);
  }

  private static MatlabVariable compressed(String fileName, ByteBuffer element) throws IOException {
    ByteBuffer preview = inflate(element, PREVIEW);
    long length = Integer.toUnsignedLong(preview.getInt(4));
    return new MatlabVariable(
        preview.position(TAG),
        () -> {
          // Reading past the expected end makes the stream verify its checksum.
          Decompression.check(fileName, length + 2 * TAG);
          return inflate(element, (int) length + 2 * TAG);
        });
  }

  private static ByteBuffer inflate(ByteBuffer element, int most) throws IOException {
    try (InputStream stream =
        new InflaterInputStream(
            new ByteArrayInputStream(element.array(), element.arrayOffset(), element.limit()))) {
      return ByteBuffer.wrap(stream.readNBytes(most)).order(element.order());
    }
  }

  @Override
  public Optional<Matrix> matrix(String place) throws IOException {
    if (kind() < SPARSE_CLASS
        || kind() > LAST_NUMERIC_CLASS
        || (flags & COMPLEX_FLAG) != 0
        || rows < 0) {
      return Optional.empty();
    }
    boolean isLogical = (flags & LOGICAL_FLAG) != 0;
    MatrixLimits.check(
        place, rows, columns, kind() == SPARSE_CLASS || isLogical ? 0 : rows * columns);
    ByteBuffer body = parts.load().position(bodyStart);
    NumberArray first = next(body).numbers();
    // Octave gives a sparse logical matrix the class of a full one; its further parts show it.
    if (kind() == SPARSE_CLASS || (isLogical && body.remaining() > TAG)) {
      NumberArray starts = next(body).numbers();
      NumberArray values = next(body).numbers();
      if (isLogical && values.size() < starts.whole((int) columns)) {
        // MATLAB stores a byte for each entry, under a tag that says "double".
        values = new NumberArray('u', 1, values.bytes());
      }
      return Optional.of(
          new CompressedSparse(starts, first, values).matrix(place, rows, columns, false));
    }
    MatrixLimits.check(place, rows, columns, rows * columns);
    double[] values = first.exactly(rows * columns);
    for (int i = 0; isLogical && i < values.length; i++) {
      values[i] = values[i] == 0 ? 0 : 1;
    }
    return Optional.of(new DenseMatrix((int) rows, (int) columns, values));
  }

  @Override
  public Map<String, Variable> fields() throws IOException {
    Map<String, Variable> fields = new LinkedHashMap<>();
    if (kind() == STRUCT_CLASS && rows == 1 && columns == 1) {
      ByteBuffer body = parts.load().position(bodyStart);
      int width = next(body).data.getInt(0);
      ByteBuffer names = next(body).data;
      for (int at = 0; width > 0 && at < names.limit(); at += width) {
        fields.put(text(names.slice(at, width)), plain(next(body).data));
      }
    }
    return fields;
  }

  private int kind() {
    return flags & 0xFF;
  }

  /** The next part. One of up to four bytes shares a word with its tag. */
  private static Part next(ByteBuffer parts) {
    int start = parts.position();
    int tag = parts.getInt();
    int length = tag >>> 16 > 0 ? tag >>> 16 : parts.getInt();
    ByteBuffer data = parts.slice(parts.position(), length).order(parts.order());
    int padded = (parts.position() - start + length + TAG - 1) / TAG * TAG;
    parts.position(Math.min(start + padded, parts.limit()));
    return new Part(tag & 0xFFFF, data);
  }

  private static String text(ByteBuffer data) {
    return ISO_8859_1.decode(data).toString().split("\0", 2)[0].replaceAll("\\p{Cc}", "?");
  }
}
