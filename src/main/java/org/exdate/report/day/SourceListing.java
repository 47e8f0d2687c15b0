package org.exdate.report.day;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.exdate.domain.result.FileRole;
import org.exdate.domain.source.SourceState;
import org.exdate.domain.source.SourceStatus;
import org.exdate.report.table.Listing;
import org.exdate.report.table.ReportColumn;
import org.exdate.report.table.ReportTable;

/** The named sources, as the workbook and the page show them. */
final class SourceListing {
  private static final ReportTable<SourceStatus> TABLE =
      ReportTable.of(
          ReportColumn.text("source", 18, SourceStatus::name),
          ReportColumn.text(
              "state",
              12,
              source -> source.state() == SourceState.LATE ? "LATE" : source.state().toString()),
          ReportColumn.text(
              "side",
              22,
              source ->
                  source.roles().stream().map(FileRole::folder).collect(Collectors.joining(", "))),
          ReportColumn.text("files", 38, SourceListing::files),
          ReportColumn.count("rows", SourceStatus::rows).wide(10),
          ReportColumn.count("accounts", SourceStatus::accounts).wide(12));

  private SourceListing() {}

  static Listing<SourceStatus> of(List<SourceStatus> sources) {
    boolean all = sources.stream().allMatch(source -> source.state() == SourceState.ARRIVED);
    return new Listing<>(
        "Sources",
        all
            ? ""
            : "The accounts of a late or closed source are left out on both sides, and their exceptions are carried.",
        TABLE,
        sources);
  }

  /** "north, south are late", if any source is in that state. */
  static Optional<String> absent(List<SourceStatus> sources, SourceState state) {
    List<String> names =
        sources.stream().filter(source -> source.state() == state).map(SourceStatus::name).toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(String.join(", ", names) + (names.size() == 1 ? " is " : " are ") + state);
  }

  private static String files(SourceStatus source) {
    if (source.files().isEmpty()) {
      return source.state() == SourceState.ARRIVED || source.lastArrived() == null
          ? "none"
          : "none since " + source.lastArrived();
    }
    String first = source.files().get(0);
    return first.substring(first.lastIndexOf('/') + 1)
        + (source.files().size() > 1 ? " and " + (source.files().size() - 1) + " more" : "");
  }
}
