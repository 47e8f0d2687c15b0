package org.exdate.ingest.notice;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exdate.domain.terms.Notice;
import org.exdate.ingest.notice.draft.CompletionFacts.Part;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.draft.ParsedNotice;
import org.exdate.ingest.notice.text.TextSpan;

/**
 * Reads the parts of a long result, each from a file of its own, as one text. The first part then
 * stands for the whole, and every figure in the others is checked against its R-factor.
 */
final class ResultParts {
  private static final int MOST_DAYS_APART = 3;

  private ResultParts() {}

  static List<ParsedNotice> joined(List<ParsedNotice> notices) {
    List<ParsedNotice> parts =
        notices.stream()
            .filter(notice -> notice.reissue().completion().part() != null)
            .sorted(Comparator.comparing(notice -> notice.notice().file()))
            .toList();
    if (parts.isEmpty()) {
      return notices;
    }
    var settled = new HashMap<ParsedNotice, ParsedNotice>();
    for (ParsedNotice first : parts) {
      if (part(first).number() == 1) {
        join(first, parts.stream().filter(later -> continues(later, first)).toList(), settled);
      }
    }
    return notices.stream().map(notice -> settled.getOrDefault(notice, notice)).toList();
  }

  private static void join(
      ParsedNotice first, List<ParsedNotice> later, Map<ParsedNotice, ParsedNotice> settled) {
    List<Part> parts =
        Stream.concat(Stream.of(first), later.stream())
            .map(ResultParts::part)
            .distinct()
            .sorted(Comparator.comparingInt(Part::number))
            .toList();
    // With a part missing, or in two wordings, each stays under review.
    if (later.isEmpty()
        || !IntStream.range(0, parts.size()).allMatch(i -> parts.get(i).number() == i + 1)) {
      return;
    }
    String file = first.notice().file();
    TextSpan text = TextSpan.of(parts.stream().map(Part::text).collect(Collectors.joining("\n")));
    ParsedNotice whole =
        NoticeReaders.guarded(file, "", () -> MarketReaders.read(text)).get(0).finish().in(file);
    for (ParsedNotice other : later) {
      whole =
          whole.remarked(
              Notice.COMPLETED_BY + other.notice().file() + ": part " + part(other).number() + ".");
      var rest = new NoticeBuilder();
      rest.market(requireNonNull(other.notice().market()));
      rest.subject(whole.notice().subject());
      settled.put(
          other,
          rest.finish()
              .in(other.notice().file())
              .superseded("It is read as part of " + file + "."));
    }
    settled.put(first, whole);
  }

  private static boolean continues(ParsedNotice later, ParsedNotice first) {
    LocalDate one = first.notice().issued();
    LocalDate other = later.notice().issued();
    String issuer = issuer(first);
    return part(later).number() > 1
        && (one == null
            || other == null
            || Math.abs(ChronoUnit.DAYS.between(one, other)) <= MOST_DAYS_APART)
        && ((issuer.isEmpty() || issuer(later).isEmpty())
            ? !part(first).title().isEmpty() && part(first).title().equals(part(later).title())
            : issuer.equals(issuer(later)));
  }

  private static String issuer(ParsedNotice notice) {
    return requireNonNull(notice.reissue().completion().announcement()).issuer();
  }

  private static Part part(ParsedNotice notice) {
    return requireNonNull(notice.reissue().completion().part());
  }
}
