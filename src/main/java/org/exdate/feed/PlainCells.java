package org.exdate.feed;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.Function;
import org.exdate.contract.PlainRow;
import org.exdate.feed.content.Fields;
import org.exdate.feed.content.Memo;
import org.jspecify.annotations.Nullable;

/** One column of the fast way. What a text means is always asked of the {@link RowBuilder}. */
final class PlainCells {
  /** Stands for a cell that the ordinary way must deal with. */
  static final long UNFIT = Long.MAX_VALUE;

  private PlainCells() {}

  /** Remembers the builder's answers; a text that it rejects is remembered as null. */
  static <T> Memo<T> memo(Function<String, @Nullable T> meaning) {
    return new Memo<>(
        text -> {
          try {
            return meaning.apply(text);
          } catch (BadValueException e) {
            return null;
          }
        });
  }

  static int epochDay(@Nullable LocalDate day) {
    return day == null ? PlainRow.NO_DATE : (int) day.toEpochDay();
  }

  /** A column of dates. */
  static final class Days {
    private final int cell;
    private final Memo<Integer> days;

    Days(int cell, Function<String, @Nullable LocalDate> meaning) {
      this.cell = cell;
      this.days = memo(text -> epochDay(meaning.apply(text)));
    }

    /** The epoch day, {@link PlainRow#NO_DATE} or {@link #UNFIT}. */
    long read(Fields fields) {
      if (fields.isEmpty(cell)) {
        return PlainRow.NO_DATE;
      }
      Integer day = days.of(fields, cell);
      return day == null ? UNFIT : day;
    }
  }

  /** A column of numbers. */
  static final class Numbers {
    private final Column column;
    private final int cell;
    private final Styles styles;
    private final boolean takesPoint;

    /** Null until a value needs it, since the answer takes a survey of the file. */
    private @Nullable Boolean neverGroups;

    Numbers(Column column, Header header, Styles styles) {
      this.column = column;
      this.cell = header.index(column);
      this.styles = styles;
      this.takesPoint = readsAsWritten("1.5");
    }

    /** Millionths, {@link PlainRow#NO_NUMBER} or {@link #UNFIT}. */
    long read(Fields fields) {
      if (fields.isEmpty(cell)) {
        return PlainRow.NO_NUMBER;
      }
      long value = PlainNumber.millionths(fields, cell);
      return value != PlainRow.NO_NUMBER && isAsWritten(fields) ? value : UNFIT;
    }

    private boolean isAsWritten(Fields fields) {
      if (!PlainNumber.mayGroup(fields, cell)) {
        return takesPoint || !PlainNumber.hasPoint(fields, cell);
      }
      if (neverGroups == null) {
        neverGroups = readsAsWritten("1.500");
      }
      return neverGroups;
    }

    private boolean readsAsWritten(String example) {
      try {
        return styles.number(column, example).compareTo(new BigDecimal(example)) == 0;
      } catch (BadValueException e) {
        return false;
      }
    }
  }
}
