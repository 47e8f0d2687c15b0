package org.exdate.console.view;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.result.Totals;
import org.exdate.report.day.DayOverview;
import org.exdate.report.table.ShownText;
import org.exdate.support.text.EnglishText;
import org.jspecify.annotations.Nullable;

/** How pages write values. Templates call it as {@code show}. */
public final class Show {
  /** In the order of the work. */
  public static final List<BreakStatus> STATUSES =
      List.of(
          BreakStatus.OPEN, BreakStatus.INVESTIGATING, BreakStatus.PROPOSED, BreakStatus.ACCEPTED);

  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("EEEE d MMMM uuuu", Locale.ENGLISH);
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm 'UTC'", Locale.ENGLISH)
          .withZone(ZoneOffset.UTC);

  public String number(long value) {
    return EnglishText.number(value);
  }

  public String count(long value, String noun) {
    return EnglishText.count(value, noun);
  }

  public String quantity(@Nullable BigDecimal value) {
    return value == null ? "" : ShownText.of(value, 0);
  }

  public String signed(BigDecimal value) {
    return (value.signum() > 0 ? "+" : "") + quantity(value);
  }

  public String money(@Nullable BigDecimal value) {
    return value == null ? "" : ShownText.of(Decimals.toCent(value), 2);
  }

  public String matchRate(Totals totals) {
    return ShownText.percent(DayOverview.matchRate(totals));
  }

  /** A bar's length out of 100. One that is not zero can always be seen. */
  public double share(long part, long whole) {
    return part == 0 ? 0 : Math.max(1.5, Math.round(1000.0 * part / whole) / 10.0);
  }

  public String day(LocalDate day) {
    return DAY.format(day);
  }

  public String time(Instant at) {
    return TIME.format(at);
  }

  public String words(Enum<?> constant) {
    return EnglishText.of(constant);
  }

  public String cause(Cause cause) {
    return switch (cause) {
      case QUANTITY -> "Quantity differs";
      case MISSING_AT_CLEARING -> "Only at the broker";
      case MISSING_AT_BROKER -> "Only at the clearer";
      case NOT_ADJUSTED_AT_CLEARING -> "Not adjusted at clearer";
      case GROSS_DIFFERS -> "Long and short differ";
      case PUT_CALL_SWAPPED -> "Put and call swapped";
      default -> words(cause);
    };
  }

  /** {@code Old symbol} for {@code old_symbol}. */
  public String heading(String name) {
    return name.isEmpty()
        ? ""
        : Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('_', ' ');
  }

  /** A path without its folders. */
  public String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  public String digest(String digest) {
    return EnglishText.shortDigest(digest);
  }

  /** A service's message, less the flags that only a command has. */
  public static String withoutFlags(String message) {
    return message
        .replace("; give it with --text", "")
        .replace("a --comment", "a comment")
        .replace("--date ", "")
        .replace("--month ", "")
        .replace("--source ", "source ")
        .replaceFirst("; \"exdate [a-z ]+\" shows the open ones", "");
  }

  public static String sentence(String text) {
    // A file's name or a person's keeps its case.
    boolean startsWithWord =
        text.matches(
            "(?s)(?:four-eyes|a|an|the|that|there|no|nothing|say|give|tick|choose|source|it|under|another|cannot|unexpected)[ :].*");
    return (startsWithWord ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text)
        + (text.endsWith(".") ? "" : ".");
  }
}
