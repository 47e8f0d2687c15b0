package org.exdate.app.schedule;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exdate.app.notify.Channel;
import org.exdate.app.settings.Settings;
import org.exdate.engine.work.RunSettings;
import org.exdate.support.error.Failures;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Home;
import org.exdate.support.yaml.YamlValue;

/** Reads jobs/*.yml. Whatever is wrong there is a {@link WrongUseException}. */
final class JobFiles {
  private static final int MAX_BYTES = 1 << 20;
  private static final Pattern ENDING = Pattern.compile("(?i)\\.ya?ml$");
  private static final List<String> COMMON_KEYS =
      List.of("task", "cron", "zone", "calendar", "notify");

  private enum Kind {
    RECONCILE,
    AUDIT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private JobFiles() {}

  /** In running order: reconciliations first, so that an audit sees their days. */
  static List<ScheduledJob> read(Home home) {
    RunSettings settings = Settings.load(home).forRun();
    var jobs = new TreeMap<String, ScheduledJob>();
    for (Path file : files(home)) {
      String name = ENDING.matcher(String.valueOf(file.getFileName())).replaceFirst("");
      if (jobs.put(name, job(name, YamlValue.parse(home.name(file), content(home, file)), settings))
          != null) {
        throw new WrongUseException(
            home.name(file) + ": another file already holds the job " + name);
      }
    }
    if (jobs.isEmpty()) {
      throw new WrongUseException(
          "no jobs/*.yml in " + home.root() + "; \"exdate init\" writes two to start from");
    }
    return jobs.values().stream()
        .sorted(Comparator.comparing(job -> job.action() instanceof AuditAction))
        .toList();
  }

  private static ScheduledJob job(String name, YamlValue yaml, RunSettings settings) {
    if (yaml.find("task").isEmpty()) {
      // A misspelt key says more than the missing one does.
      only(yaml, Stream.concat(ReconcileAction.KEYS.stream(), AuditAction.KEYS.stream()).toList());
    }
    JobAction action =
        switch (yaml.require("task").choice(Kind.class)) {
          case RECONCILE -> ReconcileAction.from(only(yaml, ReconcileAction.KEYS), settings);
          case AUDIT -> AuditAction.from(only(yaml, AuditAction.KEYS), settings.calendars());
        };
    return new ScheduledJob(
        name, action, yaml.find("notify").map(Channel::allIn).orElse(List.of()));
  }

  private static YamlValue only(YamlValue yaml, List<String> actionKeys) {
    return yaml.only(
        Stream.concat(COMMON_KEYS.stream(), actionKeys.stream()).toArray(String[]::new));
  }

  private static List<Path> files(Home home) {
    if (!Files.exists(home.jobs())) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(home.jobs())) {
      return files
          .filter(file -> !Home.isPassedOver(file) && ENDING.matcher(file.toString()).find())
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new WrongUseException(Failures.describe(e), e);
    }
  }

  private static byte[] content(Home home, Path file) {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > MAX_BYTES) {
        throw new WrongUseException(home.name(file) + ": expected a file of at most 1 MB");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new WrongUseException(home.name(file) + ": " + Failures.describe(e), e);
    }
  }
}
