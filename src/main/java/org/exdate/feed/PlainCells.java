package org.exdate.feed;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.exdate.contract.PlainBatch;
import org.exdate.feed.content.Fields;
import org.exdate.feed.content.Memo;
import org.jspecify.annotations.Nullable;

/**
 * One column of the fast way. What a text means is always asked of the {@link RowBuilder}. Each
 * {@code read} fills in the first rows of a column, and returns for how many it could.
 */
final class PlainCells {
  /** Stands for a cell that the ordinary way must deal with. */
  static final long UNFIT = Long.MAX_VALUE;

  private PlainCells() {}

  /** Remembers the builder's answers; a text that it rejects is remembered as {@link #UNFIT}. */
  static Memo memo(ToLongFunction<String> meaning) {
    return new Memo(
        text -> {
          try {
            return meaning.applyAsLong(text);
          } catch (BadValueException e) {
            return UNFIT;
          }
        });
  }

  /** Remembers epoch days. */
  static Memo days(Function<String, @Nullable LocalDate> meaning) {
    return memo(text -> epochDay(meaning.apply(text)));
  }

  static long epochDay(@Nullable LocalDate day) {
    int count = PlainBatch.epochDay(day);
    return day != null && count == PlainBatch.NO_DATE ? UNFIT : count;
  }

  /** A column of few different texts, such as dates. */
  static final class Remembered {
    private final int column;
    private final long ifEmpty;
    private final Memo meanings;

    Remembered(int column, long ifEmpty, Memo meanings) {
      this.column = column;
      this.ifEmpty = ifEmpty;
      this.meanings = meanings;
    }

    /** Leaves the values as they are if the table lacks the column. */
    int read(Fields fields, int rows, long[] into) {
      return read(fields, 0, rows, into);
    }

    /** Returns the first row of the range that it could not fill in, or the range's end. */
    int read(Fields fields, int from, int to, long[] into) {
      if (column < 0) {
        return to;
      }
      meanings.recall(fields, column, from, to, into);
      for (int row = from; row < to; row++) {
        if (into[row] == Memo.UNKNOWN) {
          into[row] = read(fields, row);
        }
        if (into[row] == UNFIT) {
          return row;
        }
      }
      return to;
    }

    long read(Fields fields, int row) {
      return fields.isEmpty(row, column) ? ifEmpty : meanings.ofCell(fields, row, column);
    }
  }

  /** A column of numbers, in millionths. */
  static final class Numbers {
    private final Column meaning;
    private final int column;
    private final Styles styles;
    private final boolean takesPoint;

    /** Null until a value needs it, since the answer takes a survey of the file. */
    private @Nullable Boolean neverGroups;

    Numbers(Column meaning, Header header, Styles styles) {
      this.meaning = meaning;
      this.column = header.index(meaning);
      this.styles = styles;
      this.takesPoint = column >= 0 && readsAsWritten("1.5");
    }

    /** Leaves the values as they are if the table lacks the column. */
    int read(Fields fields, int rows, long[] into) {
      if (column < 0) {
        return rows;
      }
      byte[] bytes = fields.bytes();
      for (int row = 0; row < rows; row++) {
        int start = fields.start(row, column);
        int end = fields.end(row, column);
        long value =
            start == end ? PlainBatch.NO_NUMBER : PlainNumber.millionths(bytes, start, end);
        if (start != end && (value == PlainBatch.NO_NUMBER || !isAsWritten(bytes, start, end))) {
          return row;
        }
        into[row] = value;
      }
      return rows;
    }

    private boolean isAsWritten(byte[] bytes, int start, int end) {
      if (!PlainNumber.mayGroup(bytes, start, end)) {
        return takesPoint || !PlainNumber.hasPoint(bytes, start, end);
      }
      if (neverGroups == null) {
        neverGroups = readsAsWritten("1.500");
      }
      return neverGroups;
    }

    private boolean readsAsWritten(String example) {
      try {
        return styles.number(meaning, example).compareTo(new BigDecimal(example)) == 0;
      } catch (BadValueException e) {
        return false;
      }
    }
  }
}
