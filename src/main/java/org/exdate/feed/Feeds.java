package org.exdate.feed;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.exdate.calendar.Calendars;
import org.exdate.feed.content.Content;
import org.exdate.feed.content.Unpacked;
import org.exdate.feed.content.UnreadableException;
import org.exdate.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Reads users' files, whatever their format. It is safe to use from several threads. A file that
 * cannot be read whole throws {@link CannotFinishException}, perhaps after some of its rows.
 */
public final class Feeds {
  private static final long SMALLEST_SLICE = 8 << 20;

  /** A content with its format, and the survey that all of its slices share. */
  private record Part(Content content, Format format, Supplier<Survey> survey) {
    static Part of(Content content, Subject subject, SourceSettings source) throws IOException {
      Format format = formatOf(content, subject, source);
      return new Part(content, format, Survey.whenNeeded(format, content));
    }
  }

  private interface PartReader {
    Reading read(Part part) throws IOException;
  }

  private final Calendars calendars;
  private final Map<String, String> aliases = new HashMap<>();
  private final Map<InputFile, Part> sliced = new ConcurrentHashMap<>();

  public Feeds(Calendars calendars, Map<String, String> symbolAliases) {
    this.calendars = calendars;
    symbolAliases.forEach(
        (from, to) ->
            aliases.put(
                from.strip().toUpperCase(Locale.ROOT), to.strip().toUpperCase(Locale.ROOT)));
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
    Part part = Part.of(content, Subject.POSITIONS, file.source());
    return requireNonNullElse(sliced.putIfAbsent(file, part), part);
  }

  public Reading readPositions(InputFile file, Slice slice, PositionSink sink) {
    if (slice.equals(Slice.WHOLE)) {
      return readWhole(file, Subject.POSITIONS, sink);
    }
    try {
      Part part = sliceable(file);
      if (part == null || !(part.format instanceof TableFormat table)) {
        throw new IllegalArgumentException(file.name() + " has no slices");
      }
      var intake = new PositionIntake(part.content, builder(part, file), false, sink);
      table.read(part.content, slice, intake);
      return intake.finish(table.name());
    } catch (IOException e) {
      throw UnreadableException.naming(file.name(), e);
    }
  }

  /** As positions, but long and short are signed changes, and "Date" is the day of the trade. */
  public Reading readActivity(InputFile file, PositionSink sink) {
    return readWhole(file, Subject.ACTIVITY, sink);
  }

  private Reading readWhole(InputFile file, Subject subject, PositionSink sink) {
    return readParts(
        file,
        subject,
        part -> {
          var intake =
              new PositionIntake(
                  part.content, builder(part, file), subject == Subject.ACTIVITY, sink);
          part.format.read(part.content, intake);
          return intake.finish(part.format.name());
        });
  }

  public List<Price> readPrices(InputFile file, Consumer<Problem> problems) {
    return readList(file, Subject.PRICES, ListIntake::price, problems);
  }

  public List<Dividend> readDividends(InputFile file, Consumer<Problem> problems) {
    return readList(file, Subject.DIVIDENDS, ListIntake::dividend, problems);
  }

  public List<Order> readOrders(InputFile file, Consumer<Problem> problems) {
    return readList(file, Subject.ORDERS, ListIntake::order, problems);
  }

  private <T> List<T> readList(
      InputFile file, Subject subject, ListIntake.Maker<T> maker, Consumer<Problem> problems) {
    var values = new ArrayList<T>();
    PartReader reader =
        part -> {
          var intake = new ListIntake<>(part.content, builder(part, file), maker, values, problems);
          part.format.read(part.content, intake);
          return intake.finish(part.format.name(), Set.of());
        };
    readParts(file, subject, reader).warnings().forEach(problems);
    return values;
  }

  private RowBuilder builder(Part part, InputFile file) {
    var styles =
        new Styles(part.format, part.format.hint(part.content), file.source(), part.survey);
    return new RowBuilder(calendars, aliases, file.source(), styles);
  }

  private static Reading readParts(InputFile file, Subject subject, PartReader reader) {
    String reached = file.name();
    try (Unpacked unpacked = Unpacked.open(file.content(), file.name())) {
      var readings = new Readings(unpacked.warnings());
      for (Content content : unpacked.contents()) {
        reached = content.name();
        Part part = Part.of(content, subject, file.source());
        if (content.isSheet()
            && part.format instanceof TableFormat table
            && !table.recognises(content)) {
          readings.leaveOut(content, table.lack());
        } else {
          readings.add(content, reader.read(part));
        }
      }
      return readings.together(file.name());
    } catch (IOException e) {
      throw UnreadableException.naming(reached, e);
    }
  }

  private static Format formatOf(Content content, Subject subject, SourceSettings source)
      throws IOException {
    if (subject.holdsQuantities()) {
      for (Format format : Formats.all(source)) {
        if (format.recognises(content)) {
          if (subject == Subject.ACTIVITY && !format.canListTrades()) {
            throw content.cannotRead(
                "activity is read from a table of trades, not from this format: " + format.name());
          }
          return format;
        }
      }
    }
    return TableFormat.of(content, subject, source);
  }
}
