package org.exdate.ingest.feed;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.exdate.domain.calendar.Calendars;
import org.exdate.domain.contract.FuturesProducts;
import org.exdate.domain.marketdata.Dividend;
import org.exdate.domain.marketdata.Order;
import org.exdate.domain.marketdata.Price;
import org.exdate.domain.position.PositionSink;
import org.exdate.domain.result.FileRole;
import org.exdate.domain.result.ReadSummary;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.content.Unpacked;
import org.exdate.ingest.feed.cell.TableKind;
import org.exdate.ingest.feed.row.ContractMonths;
import org.exdate.ingest.feed.row.Format;
import org.exdate.ingest.feed.row.FormatDetector;
import org.exdate.ingest.feed.row.PositionCollector;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.row.ReferenceDataCollector;
import org.exdate.ingest.feed.row.RowBuilder;
import org.exdate.ingest.feed.row.ValueFormats;
import org.exdate.ingest.feed.source.InputFile;
import org.exdate.ingest.feed.source.Slice;
import org.exdate.ingest.feed.source.SourceSettings;
import org.exdate.ingest.feed.table.TableFormat;
import org.exdate.support.error.Problem;
import org.exdate.support.error.UnreadableException;
import org.jspecify.annotations.Nullable;

/**
 * Reads users' files, whatever their format. It is safe to use from several threads. A file that
 * cannot be read whole throws {@link CannotFinishException}, perhaps after some of its rows.
 */
public final class Feeds {
  private static final long SMALLEST_SLICE = 8 << 20;

  /**
   * A text or sheet with its format, and the detected styles of number and date that its slices
   * share.
   */
  private record Part(Content content, Format format, Supplier<FormatDetector> detector) {
    static Part of(Content content, TableKind kind, SourceSettings source) throws IOException {
      Format format = formatOf(content, kind, source);
      return new Part(content, format, FormatDetector.whenNeeded(format, content));
    }
  }

  private interface PartReader {
    ReadSummary read(Part part) throws IOException;
  }

  private final ContractMonths months;
  private final Map<String, String> aliases;
  private final DayReferences references;
  private final Map<InputFile, Part> sliced = new ConcurrentHashMap<>();

  /** {@code day} is the one that the files are for. */
  public Feeds(
      Calendars calendars,
      Map<String, String> symbolAliases,
      FuturesProducts products,
      LocalDate day) {
    aliases = new HashMap<>();
    symbolAliases.forEach(
        (from, to) ->
            aliases.put(
                from.strip().toUpperCase(Locale.ROOT), to.strip().toUpperCase(Locale.ROOT)));
    months = new ContractMonths(calendars, products, aliases, day);
    references = new DayReferences(Map.of(), aliases, Feeds::scan);
  }

  private Feeds(Feeds alone, Map<InputFile, FileRole> files) {
    months = alone.months;
    aliases = alone.aliases;
    references = new DayReferences(files, aliases, Feeds::scan);
  }

  /**
   * For a day's position and activity files, in their order. One may then give the ticker for
   * another's CUSIP or ISIN, and a trade id is checked across them.
   */
  public Feeds among(Map<InputFile, FileRole> files) {
    return new Feeds(this, files);
  }

  private static void scan(InputFile file, TableKind kind, Function<Content, RawRowSink> sinks) {
    try (Unpacked unpacked = Unpacked.open(file.content(), file.name())) {
      for (Content content : unpacked.contents()) {
        Format format = formatOf(content, kind, file.source());
        if (!isLeftOut(content, format)) {
          format.read(content, sinks.apply(content));
        }
      }
    } catch (IOException e) {
      throw UnreadableException.naming(file.name(), e);
    }
  }

  /** A workbook may have other sheets beside its table. */
  private static boolean isLeftOut(Content content, Format format) {
    return content.isSheet()
        && format instanceof TableFormat table
        && (!table.recognises(content) || table.listsOnlyOthers());
  }

  /** Parts of a position file that can be read side by side. Finding several takes a quick pass. */
  public List<Slice> slices(InputFile file, int most) {
    return slices(file, most, SMALLEST_SLICE);
  }

  List<Slice> slices(InputFile file, int most, long smallest) {
    try {
      long size = Files.size(file.content());
      int count = (int) Math.min(most, size / smallest);
      Part part = count < 2 ? null : sliceable(file);
      return part != null && part.format instanceof TableFormat table
          ? table.slices(size, count)
          : List.of(Slice.WHOLE);
    } catch (IOException e) {
      throw UnreadableException.naming(file.name(), e);
    }
  }

  private @Nullable Part sliceable(InputFile file) throws IOException {
    Part known = sliced.get(file);
    if (known != null) {
      return known;
    }
    Content content = Unpacked.plainText(file.content(), file.name()).orElse(null);
    if (content == null || !content.isSeekable()) {
      return null;
    }
    Part part = Part.of(content, TableKind.POSITIONS, file.source());
    return requireNonNullElse(sliced.putIfAbsent(file, part), part);
  }

  public ReadSummary readPositions(InputFile file, Slice slice, PositionSink sink) {
    if (slice.equals(Slice.WHOLE)) {
      return readWhole(file, TableKind.POSITIONS, sink);
    }
    try {
      Part part = sliceable(file);
      if (part == null || !(part.format instanceof TableFormat table)) {
        throw new IllegalArgumentException(file.name() + " has no slices");
      }
      var collector = new PositionCollector(part.content, builder(part, file), null, sink);
      table.read(part.content, slice, collector);
      return collector.finish(table.name());
    } catch (IOException e) {
      throw UnreadableException.naming(file.name(), e);
    }
  }

  /** As positions, but long and short are signed changes, and "Date" is the day of the trade. */
  public ReadSummary readActivity(InputFile file, PositionSink sink) {
    return readWhole(file, TableKind.ACTIVITY, sink);
  }

  private ReadSummary readWhole(InputFile file, TableKind kind, PositionSink sink) {
    return readParts(
        file,
        kind,
        part -> {
          var collector =
              new PositionCollector(
                  part.content,
                  builder(part, file),
                  kind == TableKind.ACTIVITY
                      ? (trade, line, rows) ->
                          references.tradeIds(file).check(trade, line, file.source(), rows)
                      : null,
                  sink);
          part.format.read(part.content, collector);
          return collector.finish(part.format.name());
        });
  }

  public List<Price> readPrices(InputFile file, Consumer<Problem> problems) {
    return readList(file, TableKind.PRICES, ReferenceDataCollector::price, problems);
  }

  public List<Dividend> readDividends(InputFile file, Consumer<Problem> problems) {
    return readList(file, TableKind.DIVIDENDS, ReferenceDataCollector::dividend, problems);
  }

  public List<Order> readOrders(InputFile file, Consumer<Problem> problems) {
    return readList(file, TableKind.ORDERS, ReferenceDataCollector::order, problems);
  }

  private <T> List<T> readList(
      InputFile file,
      TableKind kind,
      ReferenceDataCollector.Maker<T> maker,
      Consumer<Problem> problems) {
    var values = new ArrayList<T>();
    PartReader reader =
        part -> {
          var collector =
              new ReferenceDataCollector<>(
                  part.content, builder(part, file), maker, values, problems);
          part.format.read(part.content, collector);
          return collector.finish(part.format.name(), Set.of());
        };
    readParts(file, kind, reader).warnings().forEach(problems);
    return values;
  }

  private RowBuilder builder(Part part, InputFile file) {
    var formats =
        new ValueFormats(part.format, part.format.hint(part.content), file, part.detector);
    return new RowBuilder(
        months,
        aliases,
        identifier -> references.shareName(file, identifier),
        file.source(),
        formats);
  }

  private static ReadSummary readParts(InputFile file, TableKind kind, PartReader reader) {
    String reached = file.name();
    try (Unpacked unpacked = Unpacked.open(file.content(), file.name())) {
      var summaries = new ReadSummaryMerger(unpacked.warnings());
      for (Content content : unpacked.contents()) {
        reached = content.name();
        Part part = Part.of(content, kind, file.source());
        if (isLeftOut(content, part.format) && part.format instanceof TableFormat table) {
          summaries.leaveOut(content, table.lack());
        } else {
          summaries.add(content, reader.read(part));
        }
      }
      return summaries.together(file.name());
    } catch (IOException e) {
      throw UnreadableException.naming(reached, e);
    }
  }

  private static Format formatOf(Content content, TableKind kind, SourceSettings source)
      throws IOException {
    if (kind.holdsQuantities()) {
      for (Format format : Formats.all(source)) {
        if (format.recognises(content)) {
          if (kind == TableKind.ACTIVITY && !format.canListTrades()) {
            throw content.cannotRead(
                "activity is read from a table of trades, not from this format: " + format.name());
          }
          if (kind != TableKind.ACTIVITY && !format.canListHoldings()) {
            throw content.cannotRead(
                "it holds changes and no positions ("
                    + format.name()
                    + "); put it in the day's activity folder");
          }
          return format;
        }
      }
    }
    return TableFormat.of(content, kind, source);
  }
}
