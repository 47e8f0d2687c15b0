package org.exdate.ingest.notice.reissue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.domain.terms.ShareTerms;
import org.exdate.ingest.notice.draft.CompletionFacts;
import org.exdate.ingest.notice.draft.CompletionFacts.Amendment;
import org.exdate.ingest.notice.draft.CompletionFacts.Gap;
import org.exdate.ingest.notice.draft.ParsedNotice;
import org.exdate.ingest.notice.draft.ReissueFacts;
import org.jspecify.annotations.Nullable;

/** A notice while other files give it its date or a product code. */
final class IncompleteNotice {
  private static final Pattern PLAIN_NAME = Pattern.compile("\\w[\\w./ -]*");

  private final ParsedNotice read;
  private final Set<Gap> gaps = EnumSet.noneOf(Gap.class);
  private final List<String> remarks = new ArrayList<>();
  private final Set<String> faults = new LinkedHashSet<>();
  private @Nullable LocalDate date;
  private @Nullable String code;
  private boolean replaced;

  IncompleteNotice(ParsedNotice read) {
    this.read = read;
    gaps.addAll(read.reissue().completion().gaps());
  }

  Notice notice() {
    return read.notice();
  }

  ReissueFacts facts() {
    return read.reissue();
  }

  boolean names(String root) {
    return root.equals(code) || facts().oldRoots().contains(root);
  }

  boolean lacks(Gap gap) {
    return gaps.contains(gap);
  }

  /** Its effective dates, as printed or as given since. */
  List<LocalDate> dates() {
    return date == null ? notice().effectiveDates() : List.of(date);
  }

  void giveDate(LocalDate day, String file) {
    date = day;
    gaps.remove(Gap.DATE);
    remarks.add(Notice.COMPLETED_BY + file + ": the effective date is " + day + ".");
  }

  void giveCode(String symbol, String file) {
    code = symbol;
    gaps.remove(Gap.CODE);
    remarks.add(Notice.COMPLETED_BY + file + ": the product code is " + symbol + ".");
  }

  void remark(String text) {
    remarks.add(text);
  }

  void doubt(String reason) {
    faults.add(reason);
  }

  void replaceWith(IncompleteNotice result) {
    replaced = true;
    remarks.add("It is replaced by its result, " + result.notice().file() + ".");
  }

  ParsedNotice settled() {
    if (gaps.isEmpty() && remarks.isEmpty() && faults.isEmpty()) {
      return read;
    }
    Notice old = notice();
    List<ClassTerms> classes = old.classes().stream().map(this::completed).toList();
    List<ShareTerms> shares =
        old.shares().stream().map(terms -> date == null ? terms : terms.on(date)).toList();
    var roots = new TreeSet<>(facts().oldRoots());
    Optional.ofNullable(code).ifPresent(roots::add);
    Notice.ReviewReasons review = replaced ? null : review(roots);
    var notice =
        new Notice(
            old.number(),
            old.file(),
            old.market(),
            status(review),
            old.issued(),
            old.subject(),
            classes,
            shares,
            old.unlistedFutures(),
            Stream.concat(remarks.stream(), old.remarks().stream()).toList(),
            review);
    ReissueFacts facts = facts();
    return new ParsedNotice(
        notice,
        new ReissueFacts(
            facts.typed(),
            facts.marked(),
            facts.followUp(),
            facts.event(),
            List.copyOf(roots),
            facts.completion()));
  }

  private ClassTerms completed(ClassTerms terms) {
    return terms.completed(
        date == null ? terms.effective() : date,
        code != null && terms.root().equals(CompletionFacts.NO_CODE) ? code : terms.root());
  }

  private NoticeStatus status(Notice.@Nullable ReviewReasons review) {
    if (replaced) {
      return NoticeStatus.SUPERSEDED;
    }
    if (review != null) {
      return NoticeStatus.REVIEW;
    }
    return notice().status() == NoticeStatus.REVIEW ? NoticeStatus.READY : notice().status();
  }

  private Notice.@Nullable ReviewReasons review(Set<String> ownRoots) {
    Notice.ReviewReasons before = notice().doubt();
    var reasons = new ArrayList<>(before == null ? List.<String>of() : before.reasons());
    facts().completion().gaps().forEach(gap -> reasons.remove(gap.reason()));
    reasons.addAll(faults);
    if (reasons.isEmpty() && !gaps.isEmpty()) {
      reasons.add(missing() + "; put a YAML file in input/memos/ that says " + amendment());
    } else if (!gaps.isEmpty()) {
      reasons.add(missing() + "; give that with its terms as YAML");
    }
    if (reasons.isEmpty()) {
      return null;
    }
    var roots = new TreeSet<>(before == null ? List.<String>of() : before.roots());
    if (before == null || (code != null && !lacks(Gap.CODE))) {
      roots.addAll(ownRoots);
    }
    var dates = new TreeSet<>(date == null ? notice().possibleDates() : List.of(date));
    Optional.ofNullable(facts().completion().amendment())
        .map(Amendment::effective)
        .ifPresent(dates::add);
    return new Notice.ReviewReasons(
        reasons, before == null ? 0 : before.line(), List.copyOf(roots), List.copyOf(dates), false);
  }

  private String missing() {
    return gaps.stream()
        .map(Gap::missing)
        .collect(Collectors.joining(" and no ", "it prints no ", ""));
  }

  private String amendment() {
    String name = notice().number();
    String quoted = PLAIN_NAME.matcher(name).matches() ? name : "'" + name.replace("'", "''") + "'";
    return gaps.stream()
        .map(Gap::line)
        .collect(Collectors.joining(", ", "{amends: " + quoted + ", ", "}"));
  }
}
