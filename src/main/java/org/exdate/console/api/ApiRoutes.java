package org.exdate.console.api;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.exdate.app.browse.RunCache;
import org.exdate.app.browse.RunDay;
import org.exdate.console.view.BreakParameters;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.result.Totals;
import org.exdate.report.day.ExceptionColumns;
import org.exdate.report.table.CellFormat;
import org.exdate.report.table.Cells;
import org.exdate.report.table.ReportColumn;
import org.exdate.support.error.WrongUseException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/** The days and their exceptions as JSON, under the names of summary.json and exceptions.csv. */
@RestController
final class ApiRoutes {
  private static final int MOST_ITEMS = 10_000;

  private static final JsonMapper JSON =
      JsonMapper.builder().enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN).build();

  private final RunCache runs;

  ApiRoutes(RunCache runs) {
    this.runs = runs;
  }

  /** {@code total} counts all that match, whatever the limit. */
  record Items(int total, List<Map<String, @Nullable Object>> items) {}

  @GetMapping("/health")
  Map<String, String> health() {
    return Map.of("status", "UP");
  }

  @GetMapping("/api/days")
  ResponseEntity<byte[]> days(
      @RequestParam(defaultValue = "" + MOST_ITEMS) int limit,
      @RequestParam(defaultValue = "0") int offset,
      @RequestParam MultiValueMap<String, String> given)
      throws IOException {
    parameters(given, List.of());
    return items(runs.days(), limit, offset, ApiRoutes::of);
  }

  @GetMapping("/api/days/{date}/exceptions")
  ResponseEntity<byte[]> exceptions(
      @PathVariable LocalDate date,
      @RequestParam(defaultValue = "100") int limit,
      @RequestParam(defaultValue = "0") int offset,
      @RequestParam MultiValueMap<String, String> given)
      throws IOException {
    Map<String, String> filters = parameters(given, BreakParameters.OF_THE_COMMAND);
    return items(
        runs.breaks(date).select(BreakParameters.ofApi(filters)), limit, offset, ApiRoutes::of);
  }

  /** A filter that is misspelled, or given twice, must not quietly give other rows. */
  private static Map<String, String> parameters(
      MultiValueMap<String, String> given, List<String> filters) {
    List<String> known = Stream.concat(Stream.of("limit", "offset"), filters.stream()).toList();
    var parameters = new HashMap<String, String>();
    given.forEach(
        (spelling, values) -> {
          String name =
              List.of("age", "min_age", "minAge").contains(spelling) ? "min-age" : spelling;
          if (!known.contains(name)) {
            throw new WrongUseException(
                "unknown parameter \""
                    + spelling
                    + "\"; expected one of "
                    + String.join(", ", known));
          }
          if (values.size() > 1 || parameters.put(name, values.get(0)) != null) {
            throw new WrongUseException(name + " is given more than once");
          }
        });
    return parameters;
  }

  private static <T> ResponseEntity<byte[]> items(
      List<T> all, int limit, int offset, Function<T, Map<String, @Nullable Object>> item) {
    if (limit < 0 || limit > MOST_ITEMS || offset < 0) {
      throw new WrongUseException("limit is from 0 to " + MOST_ITEMS + ", and offset is 0 or more");
    }
    return ResponseEntity.ok()
        .contentType(MediaType.APPLICATION_JSON)
        .body(
            JSON.writeValueAsBytes(
                new Items(all.size(), all.stream().skip(offset).limit(limit).map(item).toList())));
  }

  private static Map<String, @Nullable Object> of(RunDay day) {
    Totals totals = day.totals();
    var item = new LinkedHashMap<String, @Nullable Object>();
    item.put("date", totals.date().toString());
    item.put("status", totals.status());
    item.put("broker_rows", totals.brokerRows());
    item.put("clearing_rows", totals.clearingRows());
    item.put("activity_rows", totals.activityRows());
    item.put("rejected_rows", totals.rejectedRows());
    item.put("adjusted_rows", totals.adjustedRows());
    item.put("expired_rows", totals.expiredRows());
    item.put("matched", totals.matched());
    item.put("exceptions", totals.exceptions());
    item.put("digest", totals.digest());
    item.put("signed_by", day.signOffs().signedBy());
    item.put("run", day.run());
    item.put("within_tolerance", requireNonNullElse(totals.withinTolerance(), 0L));
    return item;
  }

  private static Map<String, @Nullable Object> of(BreakView row) {
    var item = new LinkedHashMap<String, @Nullable Object>();
    for (ReportColumn<BreakView> column : ExceptionColumns.CSV.columns()) {
      column.write(
          row,
          new Cells() {
            @Override
            public void text(String value) {
              boolean absent =
                  value.isEmpty()
                      && (column.cellFormat().standsRight()
                          || column.cellFormat() == CellFormat.DATE);
              item.put(column.name(), absent ? null : value);
            }

            @Override
            public void number(BigDecimal value) {
              item.put(column.name(), value);
            }

            @Override
            public void date(LocalDate value) {
              item.put(column.name(), value.toString());
            }
          });
    }
    return item;
  }
}
