package org.exdate.ingest.feed.row;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.exdate.domain.result.ReadSummary;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.support.error.Problem;
import org.exdate.support.error.SourceLine;

/**
 * Accounts for the rows of one text or sheet: each is counted, and is either accepted or rejected.
 */
public abstract class RowCollector implements RawRowSink {

  final Content content;
  final RowBuilder builder;
  private final List<ReadSummary.PassedOver> passedOver = new ArrayList<>();
  private final Set<String> choices = new LinkedHashSet<>();
  private final List<Problem> warnings = new ArrayList<>();
  private long rows;
  private long rowsAtLastCount;
  private long passedRows;
  private long passedRowsAtLastCount;

  RowCollector(Content content, RowBuilder builder) {
    this.content = content;
    this.builder = builder;
  }

  /** Builds the row's value and hands it on, or throws {@link BadValueException}. */
  abstract void take(RawRow row, SourceLine source);

  abstract void refuse(SourceLine source, String why);

  /** Decides on the rows that wait for what follows them. */
  void settle() {}

  @Override
  public final void add(RawRow row) {
    settle();
    try {
      take(row, new SourceLine(content.name(), row.line()));
      count(1);
    } catch (BadValueException e) {
      reject(row.line(), e.why());
    }
  }

  @Override
  public final void reject(long line, String why) {
    settle();
    count(1);
    refuse(new SourceLine(content.name(), line), why);
  }

  final void count(int more) {
    rows += more;
  }

  final long rows() {
    return rows;
  }

  @Override
  public final void passOver(long line, String why) {
    if (passedOver.size() < ReadSummary.MOST_LISTED) {
      passedOver.add(new ReadSummary.PassedOver(line, why));
    }
  }

  @Override
  public final void passOverRow(long line, String why) {
    passedRows++;
    passOver(line, why);
  }

  /** Whether the file has so many rows, with or without those that were passed over. */
  final boolean hasRows(long stated) {
    return stated == rows || stated == rows + passedRows;
  }

  @Override
  public final void controlCount(long line, long stated) {
    settle();
    if (!hasRows(stated)
        && stated != rows - rowsAtLastCount
        && stated != rows - rowsAtLastCount + passedRows - passedRowsAtLastCount) {
      throw content.cannotRead(
          line, "the control total states " + stated + " rows, but the file has " + rows);
    }
    rowsAtLastCount = rows;
    passedRowsAtLastCount = passedRows;
    passOver(line, "a count of rows, which agrees");
  }

  @Override
  public final void choice(String text) {
    choices.add(text);
  }

  @Override
  public final void warn(long line, String message) {
    if (warnings.size() < ReadSummary.MOST_LISTED) {
      warnings.add(Problem.warning(Problem.Kind.SUSPECT_FILE, content.name(), line, message));
    }
  }

  public final ReadSummary finish(String format, Set<LocalDate> fileDates) {
    settle();
    passedOver.sort(Comparator.comparingLong(ReadSummary.PassedOver::line));
    for (String market : builder.unknownMarkets()) {
      warn(
          0,
          "the market "
              + BadValueException.quote(market)
              + " is not known, so the source's market or the currency decides");
    }
    var all = new ArrayList<String>();
    if (!content.isSheet()) {
      all.add("encoding: " + content.charset().name());
    }
    all.addAll(choices);
    all.addAll(builder.valueFormats().choices());
    return new ReadSummary(
        format,
        List.copyOf(all),
        List.copyOf(passedOver),
        rows,
        Set.copyOf(fileDates),
        List.copyOf(warnings));
  }
}
