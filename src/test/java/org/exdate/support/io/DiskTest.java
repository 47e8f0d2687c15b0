package org.exdate.support.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiskTest {
  /** The folder /proc answers a sync with EINVAL, as some network file systems do. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aFolderThatOffersNoSyncIsNoFailure() {
    assertThatCode(() -> Disk.sync(Path.of("/proc"))).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Input/output error", "No space left on device", "Stale file handle"})
  void aFailedSyncIsOne(String words) {
    assertThat(Disk.isNotOffered(new IOException(words))).isFalse();
  }
}
