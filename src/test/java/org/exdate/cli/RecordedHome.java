package org.exdate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.exdate.support.io.Sha256;

/**
 * A home with a short history, made once and copied for each test. Its journal has five lines: runs
 * of the first day and the second, a note, a rerun of the second, and a sign-off of the first.
 */
final class RecordedHome {
  static final String FIRST = "2021-03-01";
  static final String SECOND = "2021-03-02";
  static final String JOURNAL = "data/archive/journal.log";
  static final String DATABASE = "data/exdate.mv.db";

  private RecordedHome() {}

  static void make(Path root) {
    var home =
        new TestHome(root)
            .day(FIRST, "A,ABC,100\nA,XYZ,5\n", "A,ABC,90\nA,XYZ,5\n")
            .day(SECOND, "A,ABC,100\nA,XYZ,6\n", "A,ABC,90\nA,XYZ,6\n");
    home.exdate("run");
    String id = home.rows(FIRST, "exceptions.csv", "id").get(0);
    home.exdate("breaks", "note", id, "--owner", "desk-2", "--text", "Asked the broker");
    home.exdate("run", "--date", SECOND);
    home.exdate("signoff", "--date", FIRST, "--by", "reviewer");
  }

  static TestHome copy(Path from, Path to) throws IOException {
    for (Path file : files(from)) {
      Path copy = to.resolve(from.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
    return new TestHome(to);
  }

  /** Where the archive keeps the bytes of one of the home's files. */
  static Path archived(TestHome home, String name) throws IOException {
    String sha256 = Sha256.of(home.path(name));
    return home.path("data/archive/files/" + sha256.substring(0, 2) + "/" + sha256);
  }

  /** The archive's file of the terms that were read from a notice. */
  static Path archivedTerms(TestHome home, String notice) throws IOException {
    for (String name : hashes(home.path("data/archive")).keySet()) {
      Path file = home.path("data/archive/" + name);
      // Some of the files are packed, and so are no UTF-8.
      if (name.startsWith("files/")
          && new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
              .matches("\\{\"number\":\"[^\"]*\",\"file\":\"" + notice + "\".*")) {
        return file;
      }
    }
    throw new AssertionError("the archive has no terms of " + notice);
  }

  static void flipABit(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length / 2] ^= 1;
    Files.write(file, bytes);
  }

  static void keepJournalLines(TestHome home, int... lines) throws IOException {
    List<String> all = Files.readAllLines(home.path(JOURNAL), UTF_8);
    var kept = new StringBuilder();
    for (int line : lines) {
      kept.append(all.get(line - 1)).append('\n');
    }
    home.write(JOURNAL, kept.toString());
  }

  /** Each file under a folder, with its SHA-256. */
  static SortedMap<String, String> hashes(Path folder) throws IOException {
    var hashes = new TreeMap<String, String>();
    for (Path file : files(folder)) {
      hashes.put(folder.relativize(file).toString(), Sha256.of(file));
    }
    return hashes;
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(Files::isRegularFile).toList();
    }
  }
}
