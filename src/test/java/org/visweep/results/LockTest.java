package org.visweep.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.visweep.input.InputException;

@Timeout(30)
class LockTest {
  private static final Duration QUICK_BEAT = Duration.ofMillis(50);

  /** The local disk, with a connector that throws what it does not declare. */
  public static final class MoodyFileSystem extends RawLocalFileSystem {
    static final AtomicInteger FAULTS_LEFT = new AtomicInteger();

    @Override
    public URI getUri() {
      return URI.create("moody:///");
    }

    @Override
    public boolean exists(org.apache.hadoop.fs.Path path) throws IOException {
      if (FAULTS_LEFT.getAndUpdate(left -> Math.max(0, left - 1)) > 0) {
        throw new IllegalStateException("the token has expired");
      }
      return super.exists(path);
    }
  }

  @TempDir Path out;
  private final List<String> told = new ArrayList<>();

  private ResultsFolder folder(String scheme) throws IOException {
    Configuration hadoop = new Configuration();
    hadoop.setClass("fs.moody.impl", MoodyFileSystem.class, FileSystem.class);
    return ResultsFolder.openOrCreate(Store.at(scheme + ":" + out, hadoop));
  }

  private Lock lock() throws IOException, InterruptedException {
    return folder("file").lock(told::add);
  }

  private Lock beatingLock(String scheme, String machine) throws IOException, InterruptedException {
    return new LockAcquisition(folder(scheme).store(), machine, line -> {}).acquire(QUICK_BEAT);
  }

  @Test
  void aHolderOnThisMachineIsRefusedAtOnce() throws Exception {
    try (Lock first = lock()) {
      assertThatThrownBy(this::lock)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("is in use by process " + ProcessHandle.current().pid());
      first.verify();
    }
    lock().close();
    assertThat(told).isEmpty();
    assertThat(out.resolve("lock")).isEmptyDirectory();
  }

  @Test
  void aHolderElsewhereIsRefusedAtItsNextBeat() throws Exception {
    try (Lock first = beatingLock("file", "elsewhere")) {
      assertThatThrownBy(this::lock)
          .hasMessageMatching(".* is in use by process .* on elsewhere;.*");
      first.verify();
    }
  }

  @Test
  void aSilentHolderIsWaitedOutAndCanThenChangeNothing() throws Exception {
    try (Lock first = Elsewhere.lock(folder("file"), "elsewhere")) {
      Elsewhere.silence(out, 58);
      try (Lock second = lock()) {
        assertThat(told).singleElement().asString().contains("on elsewhere; waiting");
        assertThatThrownBy(() -> first.folder().write(NightVerdict.OPEN))
            .hasMessageContaining("was lost");
        second.verify();
      }
    }
    assertThat(out.resolve("verdict.json")).doesNotExist();
  }

  @Test
  void aLateBeatDoesNotBringALostLockBack() throws Exception {
    try (Lock first = Elsewhere.lock(folder("file"), "elsewhere")) {
      Elsewhere.silence(out, 61);
      lock().close();
      Files.createFile(out.resolve(first.token().replace("/.", "/")));

      assertThatThrownBy(first::verify).hasMessageContaining("was lost");
    }
  }

  @Test
  void theLockOfReleaseOneIsWaitedOutToo() throws Exception {
    folder("file");
    Path old = Files.createDirectories(out.resolve("lock")).resolve("7_1_abc_node+pid4026531836");
    Files.createFile(old);
    Elsewhere.silence(out, 58);
    lock().close();

    assertThat(told).singleElement().asString().contains("process 7 on node;");
    assertThat(old).doesNotExist();
  }

  /** Cloned machines differ in their boot alone, and the holder's number means nothing here. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aMachineOfTheSameNameIsStillAnother() throws Exception {
    String boot = Files.readString(Path.of("/proc/sys/kernel/random/boot_id")).strip();
    LockFile clone =
        new LockFile(999_999_999, 1, "abc", LockFile.THIS_MACHINE.replace(boot, "other"));
    try (Lock first = Lock.create(folder("file").store(), clone, QUICK_BEAT)) {
      assertThatThrownBy(this::lock).hasMessageContaining("is in use by process 999999999");
      first.verify();
    }
  }

  @Test
  void theHeartBeatsOnAfterAnUncheckedException() throws Exception {
    try (Lock first = beatingLock("moody", "elsewhere")) {
      MoodyFileSystem.FAULTS_LEFT.set(3);
      while (MoodyFileSystem.FAULTS_LEFT.get() > 0) {
        Thread.sleep(10);
      }
      assertThatThrownBy(this::lock).hasMessageContaining("is in use");
      first.verify();
    }
  }
}
