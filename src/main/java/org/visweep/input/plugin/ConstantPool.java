package org.visweep.input.plugin;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UTFDataFormatException;
import java.util.ArrayList;
import java.util.List;

/** Reads the start of a class file, as section 4.4 of the JVM specification lays it out. */
final class ConstantPool {
  private static final int TEXT = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final int MAGIC_AND_VERSION = 8;

  private ConstantPool() {}

  /** Every name and string in the class; of a damaged one, those before the damage. */
  static List<String> texts(InputStream code) throws IOException {
    DataInputStream data = new DataInputStream(new BufferedInputStream(code));
    List<String> texts = new ArrayList<>();
    try {
      data.skipNBytes(MAGIC_AND_VERSION);
      int left = data.readUnsignedShort() - 1;
      while (left > 0) {
        int tag = data.readUnsignedByte();
        if (tag == TEXT) {
          texts.add(data.readUTF());
        } else {
          data.skipNBytes(bytesAfter(tag));
        }
        left -= tag == LONG || tag == DOUBLE ? 2 : 1;
      }
    } catch (EOFException | UTFDataFormatException damage) {
      return texts;
    }
    return texts;
  }

  private static int bytesAfter(int tag) {
    return switch (tag) {
      case 7, 8, 16, 19, 20 -> 2;
      case 15 -> 3;
      case LONG, DOUBLE -> 8;
      default -> 4;
    };
  }
}
