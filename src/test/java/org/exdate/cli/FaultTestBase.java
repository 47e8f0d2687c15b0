package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.cli.RecordedHome.SECOND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Sha256;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;

/**
 * A recorded home whose second day has been corrected, and awaits its rerun. Other moments are
 * tried with {@code -Dexdate.seed=N}.
 */
abstract class FaultTestBase extends RecordedHomeTestBase {
  /** The old break, and one for every tenth account. */
  static final int EXCEPTIONS = 1 + 200;

  @TempDir Path outside;
  Random timing;
  SortedMap<String, String> oldOutput;

  @BeforeEach
  void correctTheDay(TestInfo test) throws IOException {
    timing = new Random(Long.getLong("exdate.seed", 1) * 31 + test.getDisplayName().hashCode());
    oldOutput = output();
    correct(home);
  }

  static TestHome correct(TestHome home) {
    var broker = new StringBuilder("A,ABC,100\n");
    var clearing = new StringBuilder("A,ABC,90\n");
    for (int account = 0; account < 2000; account++) {
      broker.append("B" + account + ",XYZ,5\n");
      clearing.append("B" + account + ",XYZ," + (account % 10 == 0 ? 6 : 5) + "\n");
    }
    return home.day(SECOND, broker.toString(), clearing.toString());
  }

  SortedMap<String, String> output() throws IOException {
    return RecordedHome.hashes(home.path("output/" + SECOND));
  }

  void assertOutputIsWhollyOldOrNew() throws IOException {
    if (!output().equals(oldOutput)) {
      assertOutputIsNew();
    }
  }

  void assertOutputIsNew() throws IOException {
    assertThat(output().keySet()).isEqualTo(oldOutput.keySet());
    assertThat(home.summary(SECOND, "exceptions")).isEqualTo(Integer.toString(EXCEPTIONS));
    assertThat(home.rows(SECOND, "exceptions.csv", "id")).hasSize(EXCEPTIONS);
    assertThat(home.read("output/" + SECOND + "/.run"))
        .contains(Sha256.of(home.path("output/" + SECOND + "/exceptions.xlsx")));
    for (String file : new String[] {"exceptions.xlsx", "summary.html"}) {
      assertThat(output().get(file)).isNotEqualTo(oldOutput.get(file));
    }
  }

  /** A plain run finishes the work, keeps the old note and leaves nothing lying about. */
  void assertRecovers() throws IOException {
    home.exdate("verify");
    home.exdate("run");
    assertOutputIsNew();
    assertThat(home.rows(SECOND, "exceptions.csv", "account", "age", "owner"))
        .contains("A,1,desk-2");
    home.exdate("verify");
    assertNoLeftovers();
  }

  void assertNoLeftovers() throws IOException {
    assertThat(Disk.list(outside.resolve("tmp"))).isEmpty();
    assertThat(Disk.list(home.path("data/work"))).isEmpty();
    assertThat(Disk.list(home.path("data/archive/incoming"))).isEmpty();
    try (Stream<Path> paths = Files.walk(home.path(""))) {
      assertThat(paths.map(Path::toString)).noneMatch(path -> path.matches(".*\\.(tmp|new|old)"));
    }
  }
}
