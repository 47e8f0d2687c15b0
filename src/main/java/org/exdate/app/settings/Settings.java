package org.exdate.app.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.domain.calendar.Calendars;
import org.exdate.domain.contract.FuturesProducts;
import org.exdate.domain.contract.Market;
import org.exdate.domain.decision.Controls;
import org.exdate.domain.position.Tolerances;
import org.exdate.engine.work.RunSettings;
import org.exdate.ingest.feed.source.CalendarNames;
import org.exdate.ingest.feed.source.ProductSettings;
import org.exdate.ingest.feed.source.SourceSettings;
import org.exdate.store.home.DatabaseSettings;
import org.exdate.support.error.Failures;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Home;
import org.exdate.support.yaml.YamlValue;

/** config/exdate.yml, checked. */
public final class Settings {
  public static final String NAME = Home.SETTINGS_FILE;
  private static final int MAX_BYTES = 16 << 20;

  // "password: secret" or "amqp://user:secret@host", but not "password: ${NAME}"
  private static final Pattern PASSWORD =
      Pattern.compile(
          "(?i)password[\"']? *[:=] *+[\"']?+(?!\\$\\{)|://[^/\\s:]{0,200}:(?!\\$\\{)\\S{0,200}@");

  private final byte[] content;
  private final YamlValue yaml;
  private final RunSettings forRun;
  private final Optional<DatabaseSettings> database;
  private final WorkerSettings workers;
  private final ConsoleSettings console;
  private final Controls controls;

  public Settings(byte[] content) {
    this.content = content.clone();
    yaml =
        YamlValue.parse(NAME, content)
            .only(
                "calendar",
                "closures",
                "sources",
                "accounts",
                "symbols",
                "futures",
                "explain-within",
                "tolerances",
                "database",
                "workers",
                "console",
                "controls");
    var calendars =
        new Calendars(
            yaml.find("calendar").map(CalendarNames::read).orElse(Market.OCC),
            yaml.find("closures").map(Settings::closures).orElse(Map.of()));
    List<SourceSettings> sources =
        yaml.find("sources").map(SourceSettings::allFrom).orElse(List.of());
    forRun =
        new RunSettings(
            calendars,
            sources,
            yaml.find("accounts").map(Settings::names).orElse(Map.of()),
            yaml.find("symbols").map(Settings::names).orElse(Map.of()),
            yaml.find("futures").map(ProductSettings::read).orElse(FuturesProducts.STANDARD),
            yaml.find("explain-within").map(value -> value.integer(0, 2500)).orElse(10),
            yaml.find("tolerances").map(ToleranceSettings::from).orElse(Tolerances.NONE));
    database = yaml.find("database").flatMap(DatabaseSettings::from);
    workers = yaml.find("workers").map(WorkerSettings::from).orElse(WorkerSettings.DEFAULT);
    console = yaml.find("console").map(ConsoleSettings::from).orElse(ConsoleSettings.DEFAULT);
    controls = yaml.find("controls").map(Controls::from).orElse(Controls.NONE);
  }

  /** A home without the file has the defaults. */
  public static Settings load(Home home) {
    Path file = home.settingsFile();
    if (Files.exists(file.resolveSibling("exdate.yaml"))) {
      throw new WrongUseException("config/exdate.yaml is not read; the settings go in " + NAME);
    }
    try {
      if (Files.exists(file) && Files.size(file) > MAX_BYTES) {
        throw new WrongUseException(NAME + ": larger than the limit of 16 MB");
      }
      return new Settings(Files.exists(file) ? Files.readAllBytes(file) : new byte[0]);
    } catch (IOException e) {
      throw new WrongUseException(NAME + ": " + Failures.describe(e), e);
    }
  }

  /**
   * The file as the archive keeps it: unchanged, unless it may hold a password. Then it loses its
   * servers and its comments.
   */
  public byte[] forArchive() {
    boolean namesServers = yaml.find("database").isPresent() || yaml.find("workers").isPresent();
    boolean mayHoldPassword =
        namesServers || PASSWORD.matcher(new String(content, UTF_8).replace("\0", "")).find();
    return mayHoldPassword ? yaml.without("database", "workers").getBytes(UTF_8) : content.clone();
  }

  public Calendars calendars() {
    return forRun.calendars();
  }

  public RunSettings forRun() {
    return forRun;
  }

  public Optional<DatabaseSettings> database() {
    return database;
  }

  public Controls controls() {
    return controls;
  }

  public ConsoleSettings console() {
    return console;
  }

  public WorkerSettings workers() {
    return workers;
  }

  private static Map<Market, List<LocalDate>> closures(YamlValue yaml) {
    var closures = new EnumMap<Market, List<LocalDate>>(Market.class);
    yaml.entries()
        .forEach(
            (calendar, days) ->
                closures
                    .computeIfAbsent(
                        CalendarNames.read(calendar, days), market -> new ArrayList<>())
                    .addAll(days.items().stream().map(YamlValue::date).toList()));
    return closures;
  }

  private static Map<String, String> names(YamlValue yaml) {
    var names = new HashMap<String, String>();
    yaml.entries()
        .forEach(
            (from, to) -> {
              if (to.text().isBlank()) {
                throw to.wrong("expected a name");
              }
              names.put(from, to.text());
            });
    return Collections.unmodifiableMap(names);
  }
}
