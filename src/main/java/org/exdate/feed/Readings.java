package org.exdate.feed;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.exdate.feed.content.Content;
import org.exdate.problem.CannotFinishException;
import org.exdate.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Puts together what was made of each entry or sheet of one file. */
final class Readings {
  private final Map<Content, Reading> parts = new LinkedHashMap<>();
  private final List<Problem> warnings;
  private @Nullable CannotFinishException firstLack;

  Readings(List<Problem> warnings) {
    this.warnings = new ArrayList<>(warnings);
  }

  void add(Content content, Reading reading) {
    parts.put(content, reading);
    warnings.addAll(reading.warnings());
  }

  /** A workbook may have a cover or notes beside its table, but it must have the table. */
  void leaveOut(Content sheet, String lack) {
    warnings.add(
        Problem.warning(
            Problem.Kind.SUSPECT_FILE, sheet.name(), 0, "the sheet is not read: " + lack));
    if (firstLack == null) {
      firstLack = sheet.cannotRead(lack);
    }
  }

  Reading together(String file) {
    if (parts.isEmpty()) {
      throw firstLack != null
          ? firstLack
          : new CannotFinishException(file + ": the archive is empty");
    }
    var formats = new LinkedHashSet<String>();
    var choices = new ArrayList<String>();
    var passedOver = new ArrayList<Reading.PassedOver>();
    var dates = new HashSet<LocalDate>();
    parts.forEach(
        (content, reading) -> {
          String where = parts.size() == 1 ? "" : content.name() + ": ";
          formats.add(reading.format());
          reading.choices().forEach(choice -> choices.add(where + choice));
          reading
              .passedOver()
              .forEach(
                  line -> passedOver.add(new Reading.PassedOver(line.line(), where + line.why())));
          dates.addAll(reading.fileDates());
        });
    return new Reading(
        String.join(", ", formats),
        List.copyOf(choices),
        passedOver.stream().limit(Intake.MOST_LISTED).toList(),
        parts.values().stream().mapToLong(Reading::rows).sum(),
        Set.copyOf(dates),
        List.copyOf(warnings));
  }
}
