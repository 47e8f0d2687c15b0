package org.exdate.support.spill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.exdate.engine.match.Codecs;
import org.exdate.support.error.SourceLine;
import org.exdate.support.io.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpillsTest {
  private static final Comparator<SourceLine> BY_LINE = Comparator.comparingLong(SourceLine::line);

  @TempDir Path folder;

  @Test
  void filesAreReadInTurnAcrossManyBlocks() {
    List<SourceLine> many = lines("a", LongStream.range(0, 20_000));
    List<SourceLine> few = lines("c", LongStream.of(7, 3));
    assertThat(read(write("a", many), write("b", List.of()), write("c", few)))
        .isEqualTo(Stream.concat(many.stream(), few.stream()).toList());
  }

  @Test
  void namesComeBackFromEachFileThoughThereAreTooManyToNumber() {
    List<SourceLine> rising =
        LongStream.range(0, 3000).mapToObj(n -> new SourceLine("f" + n % 700, n)).toList();
    List<SourceLine> falling =
        LongStream.range(0, 3000).mapToObj(n -> new SourceLine("f" + (3000 - n) % 700, n)).toList();
    assertThat(read(write("a", rising), write("b", falling)))
        .isEqualTo(Stream.concat(rising.stream(), falling.stream()).toList());
  }

  @Test
  void whatIsNotCommittedLeavesTheEarlierFileAndNothingElse() throws IOException {
    List<SourceLine> first = lines("a", LongStream.of(1));
    Path file = write("a", first);
    try (var writer = new SpillWriter<>(file, Codecs.SOURCE)) {
      lines("b", LongStream.range(0, 20_000)).forEach(writer::add);
    }
    assertThat(read(file)).isEqualTo(first);
    assertThat(Disk.list(folder)).containsExactly(file);
  }

  @Test
  void workThatIsDoneTwiceAtOnceCountsOnce() {
    Path file = folder.resolve("a");
    var line = new SourceLine("a", 1);
    try (var one = new SpillWriter<>(file, Codecs.SOURCE);
        var other = new SpillWriter<>(file, Codecs.SOURCE)) {
      one.add(line);
      other.add(line);
      other.commit();
      one.commit();
    }
    assertThat(read(file)).containsExactly(line);
  }

  @Test
  void aFileCutAnywhereOrZeroedIsNeverAShorterList() throws IOException {
    Path file = write("a", lines("a", LongStream.range(0, 5)));
    byte[] whole = Files.readAllBytes(file);
    for (int length = 0; length <= whole.length; length++) {
      Files.write(file, length < whole.length ? Arrays.copyOf(whole, length) : new byte[length]);
      assertThatThrownBy(() -> read(file))
          .isInstanceOf(UncheckedIOException.class)
          .hasMessage("cannot read the scratch file " + file + ": it is cut short");
    }
  }

  @Test
  void aMissingFileIsNamed() {
    Path file = folder.resolve("gone");
    assertThatThrownBy(() -> read(file))
        .hasMessage("cannot read the scratch file " + file + ": it is missing");
  }

  @Test
  void aMergePutsTheEarlierFilesValueFirst() {
    List<Path> files =
        List.of(
            write("b", lines("b", LongStream.of(2, 3))),
            write("e", List.of()),
            write("a", lines("a", LongStream.of(1, 2, 4))));
    try (Stream<SourceLine> merged = Spills.merge(files, Codecs.SOURCE, BY_LINE)) {
      assertThat(merged.map(SourceLine::toString))
          .containsExactly("a:1", "b:2", "a:2", "b:3", "a:4");
    }
  }

  @Test
  void sortingInRunsOfAnyLengthIsAStableSort() throws IOException {
    var random = new Random(5);
    List<SourceLine> values =
        IntStream.range(0, 60).mapToObj(n -> new SourceLine("f" + n, random.nextInt(20))).toList();
    Path file = folder.resolve("sorted");
    for (int runLength : List.of(1, 7, 30, 59, 60, 61)) {
      try (var writer = new SortingWriter<>(file, Codecs.SOURCE, BY_LINE, runLength)) {
        values.forEach(writer::add);
        writer.commit();
      }
      assertThat(read(file)).isEqualTo(values.stream().sorted(BY_LINE).toList());
      assertThat(Disk.list(folder)).containsExactly(file);
    }
  }

  private static List<SourceLine> lines(String file, LongStream numbers) {
    return numbers.mapToObj(line -> new SourceLine(file, line)).toList();
  }

  private Path write(String name, List<SourceLine> values) {
    try (var writer = new SpillWriter<>(folder.resolve(name), Codecs.SOURCE)) {
      values.forEach(writer::add);
      writer.commit();
    }
    return folder.resolve(name);
  }

  private static List<SourceLine> read(Path... files) {
    try (Stream<SourceLine> values = Spills.read(List.of(files), Codecs.SOURCE)) {
      return values.toList();
    }
  }
}
