package org.visweep.input.matrix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.input.FileSignatures;
import org.visweep.input.InputException;
import org.visweep.input.Numerals;

/** NumPy's {@code .npy} format, versions 1 to 3, for arrays of real numbers. */
record NumpyFile(String name, String header, ByteBuffer data) {
  private static final String MAGIC = "\223NUMPY";
  private static final int LONGEST_HEADER = 65_536;
  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]: *['\"]([<>|=]?)(f[248]|[iu][1248]|b1)['\"]");
  private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]: *(True|False)");
  private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]: *\\(([0-9L, ]*+)\\)");

  static boolean recognises(byte[] bytes) {
    return FileSignatures.startsWith(bytes, MAGIC);
  }

  static NumpyFile of(String name, byte[] bytes) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    return new NumpyFile(name, header(name, buffer), buffer.slice());
  }

  /** The entries in the order of their storage. */
  NumberArray numbers() {
    Matcher type = TYPE.matcher(header);
    if (!type.find()) {
      throw new InputException(
          name
              + ": the array holds complex numbers, text, objects or another type that cannot be"
              + " read; save a.astype(float), or a sparse matrix with scipy.sparse.save_npz");
    }
    ByteOrder order = type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    return new NumberArray(
        type.group(2).charAt(0), type.group(2).charAt(1) - '0', data.slice().order(order));
  }

  /** The content of an array that is one short word in ASCII, as bytes or as Unicode. */
  String text() {
    return ISO_8859_1.decode(data.slice()).toString().replace("\0", "");
  }

  /** The array as a matrix; one of a single axis is a column. */
  Matrix matrix() {
    Matcher order = ORDER.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    if (!order.find() || !shape.find()) {
      throw damaged(name);
    }
    NumberArray numbers = numbers();
    long[] sizes =
        Arrays.stream(shape.group(1).split("[L, ]+"))
            .filter(size -> !size.isEmpty())
            .mapToLong(Numerals::parseCount)
            .toArray();
    if (sizes.length > 2) {
      throw new InputException(
          name + ": the array has " + sizes.length + " axes; save one with 1 or 2");
    }
    long rows = sizes.length > 0 ? sizes[0] : 1;
    long columns = sizes.length > 1 ? sizes[1] : 1;
    MatrixLimits.check(name, rows, columns, rows * columns);
    long needed = rows * columns * numbers.width();
    if (needed != data.limit()) {
      throw new InputException(
          "%s: a %s by %s array takes %s bytes, but the file has %s; save it again, with one array in the file"
              .formatted(name, rows, columns, needed, data.limit()));
    }
    double[] values = numbers.exactly(rows * columns);
    return new DenseMatrix((int) rows, (int) columns, values, order.group(1).equals("False"));
  }

  private static String header(String name, ByteBuffer buffer) {
    if (buffer.remaining() < MAGIC.length() + 6) {
      throw damaged(name);
    }
    int version = buffer.get(MAGIC.length());
    buffer.position(MAGIC.length() + 2);
    int length = version == 1 ? buffer.getChar() : buffer.getInt();
    if (version < 1
        || version > 3
        || length < 0
        || length > Math.min(LONGEST_HEADER, buffer.remaining())) {
      throw damaged(name);
    }
    byte[] header = new byte[length];
    buffer.get(header);
    return new String(header, ISO_8859_1);
  }

  private static InputException damaged(String name) {
    return new InputException(
        name + ": the header of this NumPy file is damaged; save it again with numpy.save");
  }
}
