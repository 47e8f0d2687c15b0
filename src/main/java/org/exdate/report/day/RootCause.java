package org.exdate.report.day;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Cause;
import org.exdate.report.table.CellFormat;
import org.exdate.report.table.ReportColumn;
import org.exdate.report.table.ReportTable;
import org.exdate.support.text.EnglishText;

/** Exceptions that one action would clear, or that at least are of one kind. */
public final class RootCause {
  static final ReportTable<RootCause> COLUMNS =
      ReportTable.of(
          ReportColumn.prose("what_happened", 62, RootCause::sentence),
          ReportColumn.<RootCause>prose("exposure", 38, group -> group.exposures.toString())
              .looking(CellFormat.AMOUNTS));

  /** Between groups of one size, the largest single exposure decides, as it ranks the list. */
  static final Comparator<RootCause> LARGEST_FIRST =
      Comparator.comparingLong(RootCause::count).thenComparing(group -> group.largest).reversed();

  private final String fault;
  private final String noun;
  private final Set<String> accounts = new HashSet<>();
  private final Exposures exposures = new Exposures();
  private BigDecimal largest = BigDecimal.ZERO;
  private long count;

  /** A group with none of its exceptions added yet. */
  public RootCause(Break example) {
    fault = faultOf(example);
    noun = example.cause() == Cause.CANCELLED_ORDER ? "order" : "position";
  }

  /** The same words for every exception of a group. */
  public static String faultOf(Break found) {
    String notice = found.notice().isEmpty() ? "a notice" : found.notice();
    return switch (found.cause()) {
      case QUANTITY -> "The quantities differ";
      case MISSING_AT_CLEARING -> "Held only at the broker";
      case MISSING_AT_BROKER -> "Held only at the clearer";
      case GROSS_DIFFERS -> "Long and short differ, though the net agrees";
      case EXPIRED -> "Still held after expiry";
      case NOT_ADJUSTED_AT_BROKER -> "The broker has not applied " + notice;
      case NOT_ADJUSTED_AT_CLEARING -> "The clearer has not applied " + notice;
      case AGREES_AS_FILED -> "The files agree without " + notice;
      case ADJUSTED_TWICE -> "The broker applied " + notice + " twice, or the clearer is late";
      case PARTLY_ADJUSTED -> "The broker applied only part of " + notice;
      case STRIKE_ROUNDING -> "Strikes were rounded differently under " + notice;
      case UNKNOWN_ADJUSTMENT ->
          found.key().series().root() + " looks adjusted, and no notice says so";
      case MULTIPLIER_DIFFERS -> "The multipliers differ";
      case SIDE_REVERSED -> "Long on one side and short on the other";
      case PUT_CALL_SWAPPED -> "A put on one side and a call on the other";
      case WRONG_ACCOUNT -> "Booked to different accounts";
      case SYMBOL_DIFFERS -> found.key().series().root() + " is spelled in two ways";
      case PRICE_DIFFERS -> "The prices differ";
      case CANCELLED_ORDER -> "Still open, though cancelled by " + notice;
    };
  }

  public void add(Break found) {
    count++;
    accounts.add(found.key().account());
    exposures.add(found);
    largest = largest.max(requireNonNullElse(found.exposure(), BigDecimal.ZERO));
  }

  public String fault() {
    return fault;
  }

  public int accounts() {
    return accounts.size();
  }

  public Exposures exposures() {
    return exposures;
  }

  public long count() {
    return count;
  }

  private String sentence() {
    String first = accounts.iterator().next();
    String where =
        accounts.size() == 1 && !first.isEmpty()
            ? "account " + first
            : EnglishText.count(accounts.size(), "account");
    return fault + ": " + EnglishText.count(count, noun) + " in " + where;
  }
}
