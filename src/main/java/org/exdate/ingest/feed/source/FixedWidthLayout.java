package org.exdate.ingest.feed.source;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.TableKind;
import org.exdate.support.yaml.YamlValue;
import org.jspecify.annotations.Nullable;

/**
 * The records of a fixed-width file, as the settings describe them.
 *
 * @param positions marks the position records; null if every other record is one
 * @param skipped marks the records that are known to be no position
 */
public record FixedWidthLayout(
    @Nullable Mark positions,
    Map<Column, FixedField> fields,
    @Nullable HeaderRecord header,
    @Nullable TrailerRecord trailer,
    @Nullable Mark skipped) {
  /** The record types that may stand at a column. */
  public record Mark(List<String> types, int column) {
    static Mark from(YamlValue record) {
      YamlValue types = record.require("type");
      List<String> texts = types.items().stream().map(YamlValue::text).toList();
      if (texts.isEmpty() || texts.contains("")) {
        throw types.wrong("a record type cannot be empty");
      }
      return new Mark(
          texts, record.find("type_at").map(at -> FixedField.Span.from(at).first()).orElse(1));
    }

    public boolean isOn(String record) {
      return types.stream().anyMatch(type -> record.startsWith(type, column - 1));
    }
  }

  public record HeaderRecord(Mark mark, @Nullable FixedField date) {
    static HeaderRecord from(YamlValue value) {
      value.only("type", "type_at", "date");
      return new HeaderRecord(
          Mark.from(value),
          value.find("date").map(date -> FixedField.from(date, Column.Holds.DATE)).orElse(null));
    }
  }

  /** Which records a trailer's count covers. */
  public enum Counted {
    POSITIONS,
    /** All between the header and the trailer. */
    DETAILS,
    ALL;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public record TrailerRecord(Mark mark, FixedField.@Nullable Span count, Counted counts) {
    static TrailerRecord from(YamlValue value) {
      value.only("type", "type_at", "count", "counts");
      return new TrailerRecord(
          Mark.from(value),
          value.find("count").map(FixedField.Span::from).orElse(null),
          value
              .find("counts")
              .map(counts -> counts.choice(Counted.class))
              .orElse(Counted.POSITIONS));
    }
  }

  static FixedWidthLayout from(YamlValue value) {
    value.only("type", "type_at", "fields", "header", "trailer", "skip");
    return new FixedWidthLayout(
        value.find("type").or(() -> value.find("type_at")).isPresent() ? Mark.from(value) : null,
        fields(value.require("fields")),
        value.find("header").map(HeaderRecord::from).orElse(null),
        value.find("trailer").map(TrailerRecord::from).orElse(null),
        value.find("skip").map(skip -> Mark.from(skip.only("type", "type_at"))).orElse(null));
  }

  private static Map<Column, FixedField> fields(YamlValue mapping) {
    Set<Column> known = TableKind.POSITIONS.columns();
    mapping.only(known.stream().map(Column::toString).toArray(String[]::new)).require("symbol");
    var fields = new EnumMap<Column, FixedField>(Column.class);
    for (Column column : known) {
      mapping
          .find(column.toString())
          .ifPresent(field -> fields.put(column, FixedField.from(field, column.holds())));
    }
    if (!fields.containsKey(Column.QUANTITY)
        && !fields.keySet().containsAll(Set.of(Column.LONG, Column.SHORT))) {
      throw mapping.wrong("needs \"quantity\", or \"long\" and \"short\"");
    }
    return fields;
  }

  /** The last column that a position record's fields reach. */
  public int width() {
    return fields.values().stream().mapToInt(FixedField::lastColumn).max().orElse(0);
  }
}
