package org.exdate.ingest.feed;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.exdate.domain.result.ReadSummary;
import org.exdate.ingest.content.Content;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.Problem;
import org.jspecify.annotations.Nullable;

/** Merges the summaries of a file's entries or sheets into one. */
final class ReadSummaryMerger {
  private final Map<Content, ReadSummary> parts = new LinkedHashMap<>();
  private final List<Problem> warnings;
  private @Nullable CannotFinishException firstLack;

  ReadSummaryMerger(List<Problem> warnings) {
    this.warnings = new ArrayList<>(warnings);
  }

  void add(Content content, ReadSummary summary) {
    parts.put(content, summary);
    warnings.addAll(summary.warnings());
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

  ReadSummary together(String file) {
    if (parts.isEmpty()) {
      throw firstLack != null
          ? firstLack
          : new CannotFinishException(file + ": the archive is empty");
    }
    var formats = new LinkedHashSet<String>();
    var choices = new ArrayList<String>();
    var passedOver = new ArrayList<ReadSummary.PassedOver>();
    var dates = new HashSet<LocalDate>();
    parts.forEach(
        (content, summary) -> {
          String where = parts.size() == 1 ? "" : content.name() + ": ";
          formats.add(summary.format());
          summary.choices().forEach(choice -> choices.add(where + choice));
          summary
              .passedOver()
              .forEach(
                  line ->
                      passedOver.add(new ReadSummary.PassedOver(line.line(), where + line.why())));
          dates.addAll(summary.fileDates());
        });
    return new ReadSummary(
        String.join(", ", formats),
        List.copyOf(choices),
        passedOver.stream().limit(ReadSummary.MOST_LISTED).toList(),
        parts.values().stream().mapToLong(ReadSummary::rows).sum(),
        Set.copyOf(dates),
        List.copyOf(warnings));
  }
}
