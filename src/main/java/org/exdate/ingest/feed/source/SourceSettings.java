package org.exdate.ingest.feed.source;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.exdate.domain.calendar.BusinessCalendar;
import org.exdate.domain.calendar.Calendars;
import org.exdate.domain.contract.Market;
import org.exdate.domain.result.FileRole;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.DateOrder;
import org.exdate.ingest.feed.cell.NumberStyle;
import org.exdate.support.yaml.YamlValue;
import org.jspecify.annotations.Nullable;

/** What some files cannot say for themselves: one item of {@code sources} in the settings. */
public final class SourceSettings {
  public static final SourceSettings DEFAULT = new SourceSettings();

  // "input/2021-02-16/broker/*", "./broker/*", "brokers/*", "broker/"
  private static final Pattern NEVER_MATCHES =
      Pattern.compile("(?!(?:broker|clearing|activity|prices|orders)/)[\\w.-]*/|.*/$");

  private static final int LONGEST_NAME = 100;

  private String name = "";
  private String pattern = "";
  private @Nullable PathMatcher files;
  private @Nullable Market calendar;
  private Resends resends = Resends.ALL;
  private AdjustmentTiming adjusts = AdjustmentTiming.SAME_DAY;
  private @Nullable Market market;
  private String account = "";
  private @Nullable AccountParts accountFrom;
  private @Nullable DateOrder dates;
  private @Nullable NumberStyle numbers;
  private @Nullable FixedWidthLayout layout;
  private final Map<Column, String> columns = new EnumMap<>(Column.class);

  private SourceSettings() {}

  public static SourceSettings from(YamlValue entry) {
    entry.only(
        "name",
        "files",
        "calendar",
        "resends",
        "adjusts",
        "market",
        "account",
        "dates",
        "numbers",
        "columns",
        "account-from",
        "layout");
    var source = new SourceSettings();
    source.files = glob(entry.require("files"));
    source.pattern = entry.require("files").text();
    entry.find("name").ifPresent(value -> source.name = readName(value));
    entry.find("calendar").ifPresent(value -> source.calendar = CalendarNames.read(value));
    entry.find("resends").ifPresent(value -> source.resends = value.choice(Resends.class));
    entry.find("adjusts").ifPresent(value -> source.adjusts = value.choice(AdjustmentTiming.class));
    entry.find("market").ifPresent(value -> source.market = value.choice(Market.class));
    entry.find("account").ifPresent(value -> source.account = value.text().strip());
    entry.find("dates").ifPresent(value -> source.dates = value.choice(DateOrder.class));
    entry.find("numbers").ifPresent(value -> source.numbers = value.choice(NumberStyle.class));
    entry.find("account-from").ifPresent(value -> source.accountFrom = AccountParts.from(value));
    entry.find("columns").ifPresent(source::readColumns);
    entry.find("layout").ifPresent(value -> source.layout = FixedWidthLayout.from(value));
    return source;
  }

  /** Every item of {@code sources}, in order. */
  public static List<SourceSettings> allFrom(YamlValue list) {
    var sources = new ArrayList<SourceSettings>();
    var names = new HashSet<String>();
    for (YamlValue entry : list.items()) {
      SourceSettings source = from(entry);
      if (source.isNamed() && !names.add(source.name.toLowerCase(Locale.ROOT))) {
        throw entry
            .require("name")
            .wrong(
                "two sources are named \""
                    + source.name
                    + "\"; give each its own name, or one a pattern that fits all its files");
      }
      sources.add(source);
    }
    return List.copyOf(sources);
  }

  /** A semicolon parts the names in exceptions.csv. */
  private static String readName(YamlValue value) {
    String name = value.text().strip();
    if (name.isEmpty()
        || name.length() > LONGEST_NAME
        || name.chars().anyMatch(c -> c == ';' || Character.isISOControl(c))) {
      throw value.wrong(
          "expected a name of 1 to " + LONGEST_NAME + " characters on one line, without \";\"");
    }
    return name;
  }

  private static PathMatcher glob(YamlValue value) {
    if (NEVER_MATCHES.matcher(value.text()).lookingAt()) {
      throw value.wrong(
          "\""
              + value.text()
              + "\" can match no file; start within the day's folder, as in broker/legacy-*");
    }
    try {
      return FileSystems.getDefault().getPathMatcher("glob:" + value.text());
    } catch (IllegalArgumentException e) {
      throw value.wrong("\"" + value.text() + "\" is not a pattern such as broker/legacy-*");
    }
  }

  private void readColumns(YamlValue mapping) {
    mapping.only(Arrays.stream(Column.values()).map(Column::toString).toArray(String[]::new));
    for (Column column : Column.values()) {
      mapping.find(column.toString()).ifPresent(heading -> columns.put(column, heading.text()));
    }
    if (Set.copyOf(columns.values()).size() < columns.size()) {
      throw mapping.wrong("one heading is given for two columns");
    }
  }

  /**
   * Whether these settings are for a file such as {@code broker/legacy-1.csv}. The pattern may also
   * fit its bare name, or a folder that holds it.
   */
  public boolean matches(String pathWithinDay) {
    Path file = Path.of(pathWithinDay);
    if (files == null || files.matches(file.getName(file.getNameCount() - 1))) {
      return true;
    }
    for (Path path = file; path != null; path = path.getParent()) {
      if (files.matches(path)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Empty unless the settings give one. A named source is expected on each of its business days.
   */
  public String name() {
    return name;
  }

  public boolean isNamed() {
    return !name.isEmpty();
  }

  /** The {@code files} setting as written. */
  public String pattern() {
    return pattern;
  }

  /** The folder that its pattern starts with, if it starts with one. */
  public Optional<FileRole> role() {
    return FileRole.OF_A_DAY.stream()
        .filter(role -> (pattern + "/").startsWith(role.folder() + "/"))
        .findFirst();
  }

  /** Under a pattern that names no folder, trades or prices do not stand in for positions. */
  public boolean isDeliveredBy(FileRole file) {
    return role().isPresent() || file.isSide();
  }

  /** The home's calendars, with its own in place of the default. */
  public Calendars calendars(Calendars home) {
    return calendar == null ? home : home.withHome(calendar);
  }

  public BusinessCalendar calendarIn(Calendars home) {
    return calendar == null ? home.home() : home.of(calendar);
  }

  public Resends resends() {
    return resends;
  }

  public AdjustmentTiming adjusts() {
    return adjusts;
  }

  public @Nullable Market market() {
    return market;
  }

  /** For rows that name none; empty if the settings name none either. */
  public String account() {
    return account;
  }

  public @Nullable AccountParts accountFrom() {
    return accountFrom;
  }

  public @Nullable DateOrder dates() {
    return dates;
  }

  public @Nullable FixedWidthLayout layout() {
    return layout;
  }

  public @Nullable NumberStyle numbers() {
    return numbers;
  }

  /** The file's own heading for each column that the settings map. */
  public Map<Column, String> columns() {
    return Collections.unmodifiableMap(columns);
  }
}
