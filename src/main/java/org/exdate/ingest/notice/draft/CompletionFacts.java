package org.exdate.ingest.notice.draft;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.exdate.domain.contract.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * What lets one notice complete another.
 *
 * @param gaps what it does not print
 * @param announcement the event as it tells of it, where its market publishes an advance notice and
 *     a result
 * @param amendment what it gives to another notice, if that is all that it does
 * @param part its place and text, if it is only one part of a result
 */
public record CompletionFacts(
    List<Gap> gaps,
    @Nullable Announcement announcement,
    @Nullable Amendment amendment,
    @Nullable Part part) {
  /** The root of a class whose product code is not printed. */
  public static final String NO_CODE = "?";

  public CompletionFacts {
    gaps = List.copyOf(gaps);
  }

  public enum Gap {
    DATE("effective date", "effective: YYYY-MM-DD"),
    CODE("product code for one class", "symbol: CODE");

    private final String missing;
    private final String line;

    Gap(String missing, String line) {
      this.missing = missing;
      this.line = line;
    }

    public String missing() {
      return missing;
    }

    /** The line of YAML that fills it. */
    public String line() {
      return line;
    }

    /** Stands among the reasons for review until the notice's file is known. */
    public String reason() {
      return "it prints no " + missing + "; give it in a YAML notice that amends this one";
    }
  }

  /**
   * What an advance notice and its result have in common besides product codes.
   *
   * @param issuer the first word of the company's name, in lower case; else empty
   * @param amounts the money that the event pays or asks for one share
   */
  public record Announcement(String issuer, List<BigDecimal> amounts) {
    public Announcement {
      amounts = amounts.stream().map(Decimals::canonical).distinct().toList();
    }
  }

  /** {@code title} is what stands before "Part 1", in lower case. */
  public record Part(int number, String title, String text) {}

  /** {@code target} is a notice's number, or its file's name. */
  public record Amendment(String target, @Nullable LocalDate effective, @Nullable String symbol) {}
}
