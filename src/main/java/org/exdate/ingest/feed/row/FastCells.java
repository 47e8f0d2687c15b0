package org.exdate.ingest.feed.row;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.exdate.domain.position.PositionBatch;
import org.exdate.ingest.content.CellRanges;
import org.exdate.ingest.content.ParsedValueCache;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.jspecify.annotations.Nullable;

/**
 * Reads one column for {@link FastRows}. {@link RowBuilder} still parses each distinct text, so
 * both give the same values. Each {@code read} fills in the leading rows of a column, and returns
 * how many it filled.
 */
final class FastCells {
  /** Marks a cell whose row must be left to {@link RowBuilder}. */
  static final long UNFIT = Long.MAX_VALUE;

  private FastCells() {}

  /** Caches the builder's results; a text that it rejects is cached as {@link #UNFIT}. */
  static ParsedValueCache cache(ToLongFunction<String> meaning) {
    return new ParsedValueCache(
        text -> {
          try {
            return meaning.applyAsLong(text);
          } catch (BadValueException e) {
            return UNFIT;
          }
        });
  }

  /** Remembers epoch days. */
  static ParsedValueCache days(Function<String, @Nullable LocalDate> meaning) {
    return cache(text -> epochDay(meaning.apply(text)));
  }

  static long epochDay(@Nullable LocalDate day) {
    int count = PositionBatch.epochDay(day);
    return day != null && count == PositionBatch.NO_DATE ? UNFIT : count;
  }

  /** A column of few different texts, such as dates. */
  static final class Remembered {
    private final int column;
    private final long ifEmpty;
    private final ParsedValueCache meanings;

    Remembered(int column, long ifEmpty, ParsedValueCache meanings) {
      this.column = column;
      this.ifEmpty = ifEmpty;
      this.meanings = meanings;
    }

    /** Leaves the values as they are if the table lacks the column. */
    int read(CellRanges ranges, int rows, long[] into) {
      return read(ranges, 0, rows, into);
    }

    /** Returns the first row of the range that it could not fill in, or the range's end. */
    int read(CellRanges ranges, int from, int to, long[] into) {
      if (column < 0) {
        return to;
      }
      meanings.recall(ranges, column, from, to, into);
      for (int row = from; row < to; row++) {
        if (into[row] == ParsedValueCache.UNKNOWN) {
          into[row] = read(ranges, row);
        }
        if (into[row] == UNFIT) {
          return row;
        }
      }
      return to;
    }

    long read(CellRanges ranges, int row) {
      return ranges.isEmpty(row, column) ? ifEmpty : meanings.ofCell(ranges, row, column);
    }
  }

  /** A column of numbers, in millionths. */
  static final class Numbers {
    private final Column meaning;
    private final int column;
    private final ValueFormats formats;
    private final boolean takesPoint;

    /** Null until a value needs it, since the answer takes a pass over the whole file. */
    private @Nullable Boolean neverGroups;

    Numbers(Column meaning, TableHeader header, ValueFormats formats) {
      this.meaning = meaning;
      this.column = header.index(meaning);
      this.formats = formats;
      this.takesPoint = column >= 0 && readsAsWritten("1.5");
    }

    /** Leaves the values as they are if the table lacks the column. */
    int read(CellRanges ranges, int rows, long[] into) {
      if (column < 0) {
        return rows;
      }
      byte[] bytes = ranges.bytes();
      for (int row = 0; row < rows; row++) {
        int start = ranges.start(row, column);
        int end = ranges.end(row, column);
        long value =
            start == end ? PositionBatch.NO_NUMBER : FastNumber.millionths(bytes, start, end);
        if (start != end && (value == PositionBatch.NO_NUMBER || !isAsWritten(bytes, start, end))) {
          return row;
        }
        into[row] = value;
      }
      return rows;
    }

    private boolean isAsWritten(byte[] bytes, int start, int end) {
      if (!FastNumber.mayGroup(bytes, start, end)) {
        return takesPoint || !FastNumber.hasPoint(bytes, start, end);
      }
      if (neverGroups == null) {
        neverGroups = readsAsWritten("1.500");
      }
      return neverGroups;
    }

    private boolean readsAsWritten(String example) {
      try {
        return formats.number(meaning, example).compareTo(new BigDecimal(example)) == 0;
      } catch (BadValueException e) {
        return false;
      }
    }
  }
}
