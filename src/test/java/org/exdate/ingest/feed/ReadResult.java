package org.exdate.ingest.feed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.exdate.domain.calendar.Calendars;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.FuturesProducts;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionBatch;
import org.exdate.domain.position.PositionSink;
import org.exdate.domain.result.ReadSummary;
import org.exdate.ingest.feed.source.InputFile;
import org.exdate.ingest.feed.source.Slice;
import org.exdate.ingest.feed.source.SourceSettings;
import org.exdate.support.error.Problem;
import org.exdate.support.error.SourceLine;
import org.exdate.support.yaml.YamlValue;

/** All that reading one position file gave. */
final class ReadResult implements PositionSink {
  static final Feeds FEEDS =
      new Feeds(
          Calendars.standard(),
          Map.of("brk.b", "BRKB"),
          FuturesProducts.STANDARD,
          LocalDate.of(2026, 9, 22));

  final List<Position> positions = new ArrayList<>();
  final List<String> rejected = new ArrayList<>();
  final List<ReadSummary> readings = new ArrayList<>();
  int plainRows;

  static SourceSettings settings(String yaml) {
    return SourceSettings.from(YamlValue.parse("exdate.yml", "files: '*'\n" + yaml));
  }

  static ReadResult of(String text) {
    return of(text, "");
  }

  static ReadResult of(String text, String settings) {
    return of(text.getBytes(UTF_8), settings);
  }

  static ReadResult of(byte[] bytes, String settings) {
    var outcome = new ReadResult();
    outcome.readings.add(
        withFile(bytes, settings, file -> FEEDS.readPositions(file, Slice.WHOLE, outcome)));
    return outcome;
  }

  static <T> T withFile(byte[] bytes, String settings, Function<InputFile, T> use) {
    try {
      Path path = Files.createTempFile("feed", "");
      try {
        return use.apply(new InputFile(Files.write(path, bytes), "book", settings(settings)));
      } finally {
        Files.delete(path);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  ReadSummary reading() {
    return readings.get(0);
  }

  /** Each as {@code account|series|net}. */
  List<String> rows() {
    return positions.stream()
        .map(row -> row.account() + "|" + row.series() + "|" + Decimals.text(row.quantity().net()))
        .toList();
  }

  List<String> warnings() {
    return reading().warnings().stream().map(Problem::toString).toList();
  }

  @Override
  public void accept(Position position) {
    positions.add(position);
  }

  @Override
  public void accept(PositionBatch batch) {
    plainRows += batch.size;
    PositionSink.super.accept(batch);
  }

  @Override
  public void reject(SourceLine source, String reason) {
    rejected.add(source + ": " + reason);
  }
}
