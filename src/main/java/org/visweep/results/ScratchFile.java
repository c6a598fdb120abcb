package org.visweep.results;

import java.io.IOException;
import java.util.UUID;
import java.util.zip.CRC32C;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;

/** One file of a segment while it is being written. It computes the checksum as the bytes pass. */
final class ScratchFile implements OutputFile {
  private final Store store;
  private final String path = Store.SCRATCH + "/" + UUID.randomUUID();
  private final CRC32C checksum = new CRC32C();
  private long length;

  ScratchFile(Store store) {
    this.store = store;
  }

  /** Makes two closed files a pending segment. The second rename is the commit. */
  static Segment commit(ScratchFile runs, ScratchFile traces) throws IOException {
    Segment segment =
        Segment.pending(
            (int) runs.checksum.getValue(),
            (int) traces.checksum.getValue(),
            runs.length + traces.length);
    traces.store.move(traces.path, segment.file(Schema.TRACES));
    runs.store.move(runs.path, segment.file(Schema.RUNS));
    return segment;
  }

  @Override
  public PositionOutputStream create(long blockSize) throws IOException {
    try {
      return new Stream(store.create(path));
    } catch (IOException | FSError e) {
      throw store.cannotWrite(path, e);
    }
  }

  @Override
  public PositionOutputStream createOrOverwrite(long blockSize) throws IOException {
    return create(blockSize);
  }

  @Override
  public boolean supportsBlockSize() {
    return false;
  }

  @Override
  public long defaultBlockSize() {
    return 0;
  }

  private final class Stream extends PositionOutputStream {
    private final FSDataOutputStream out;
    private boolean isClosed;

    Stream(FSDataOutputStream out) {
      this.out = out;
    }

    @Override
    public long getPos() {
      return length;
    }

    @Override
    public void write(int oneByte) throws IOException {
      write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
      try {
        out.write(bytes, offset, count);
      } catch (IOException | FSError e) {
        throw store.cannotWrite(path, e);
      }
      checksum.update(bytes, offset, count);
      length += count;
    }

    /** The bytes reach the disk before the rename does, so a power cut cannot commit a part. */
    @Override
    public void close() throws IOException {
      if (isClosed) {
        return;
      }
      isClosed = true;
      try (out) {
        if (out.hasCapability("hsync")) {
          out.hsync();
        }
      } catch (IOException | FSError e) {
        throw store.cannotWrite(path, e);
      }
    }
  }
}
