package org.exdate.ingest.notice.draft;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Market;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.Notice.ReviewReasons;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.domain.terms.ShareTerms;
import org.exdate.ingest.notice.draft.CompletionFacts.Amendment;
import org.exdate.ingest.notice.draft.CompletionFacts.Announcement;
import org.exdate.ingest.notice.draft.CompletionFacts.Gap;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/**
 * A notice while it is being read. A parser adds terms, the words they came from, and whatever it
 * could not read or reconcile; the status follows from those, so no parser can call a doubtful
 * notice ready.
 */
public final class NoticeBuilder {
  private static final int MAX_QUOTED = 110;
  private static final int MAX_REASONS = 12;

  /** {@code remedy} is null where the text ends with its own. */
  private record Reason(String text, int line, @Nullable Remedy remedy) {}

  private final List<ClassTerms> classes = new ArrayList<>();
  private final List<ShareTerms> shares = new ArrayList<>();
  private final Set<String> unlistedFutures = new LinkedHashSet<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private final Set<Citation> citations = new LinkedHashSet<>();
  private final Set<Reason> reasons = new LinkedHashSet<>();
  private final Set<String> oldRoots = new TreeSet<>();
  private final Set<String> otherSymbols = new TreeSet<>();
  private final Set<LocalDate> dates = new TreeSet<>();
  private final Set<Gap> gaps = EnumSet.noneOf(Gap.class);
  private @Nullable Announcement announcement;
  private @Nullable Amendment amendment;
  private CompletionFacts.@Nullable Part part;
  private String number = "";
  private @Nullable Market market;
  private @Nullable LocalDate issued;
  private String subject = "";
  private String event = "";
  private @Nullable LocalDate firstPrinted;
  private boolean typed;
  private boolean marked;
  private boolean followUp;
  private boolean anticipated;
  private boolean stray;

  /** A file that holds no notice that could be read. */
  public static NoticeBuilder refused(String reason) {
    var builder = new NoticeBuilder();
    builder.reasons.add(new Reason(reason, 0, Remedy.REFUSED));
    return builder;
  }

  /** A file that was read whole and has nothing to do with contracts. */
  public static NoticeBuilder stray() {
    NoticeBuilder builder =
        refused("it is no notice of a contract adjustment; move it out of input/memos/");
    builder.stray = true;
    return builder;
  }

  public void number(String value) {
    number = value;
  }

  public void market(Market value) {
    market = value;
  }

  public void issued(LocalDate value) {
    issued = value;
  }

  public void subject(String value) {
    subject = value;
  }

  public void event(String value) {
    event = value;
  }

  public void typed() {
    typed = true;
  }

  public void marked() {
    marked = true;
  }

  public void followUp() {
    followUp = true;
  }

  /** Marks the notice as anticipated. It will not be applied, so it may leave terms open. */
  public void anticipated() {
    anticipated = true;
  }

  /** It prints no effective date. Its terms are added without one, for {@code amends} to give. */
  public void lacksDate() {
    lacks(Gap.DATE);
  }

  private void lacks(Gap gap) {
    gaps.add(gap);
    reasons.add(new Reason(gap.reason(), 0, null));
  }

  public void announces(Announcement value) {
    announcement = value;
  }

  public void isPart(CompletionFacts.Part value) {
    part = value;
  }

  /** Leaves a root that was only assumed for {@code amends} to give. */
  public void lacksCodeOf(String assumed) {
    classes.replaceAll(
        terms ->
            terms.root().equals(assumed)
                ? terms.completed(terms.effective(), CompletionFacts.NO_CODE)
                : terms);
    oldRoots.remove(assumed);
    lacks(Gap.CODE);
  }

  public void amends(Amendment value) {
    amendment = value;
  }

  /** One class may have the root {@link CompletionFacts#NO_CODE}, for {@code amends} to give. */
  public void add(ClassTerms terms) {
    classes.add(terms);
    if (terms.root().equals(CompletionFacts.NO_CODE)) {
      lacks(Gap.CODE);
    } else {
      oldRoots.add(terms.root());
    }
  }

  public void add(ShareTerms terms) {
    shares.add(terms);
  }

  public void coversUnlistedFutures(String ticker) {
    unlistedFutures.add(ticker);
  }

  public void remark(String text) {
    remarks.add(text);
  }

  public void namesOldRoot(String root) {
    oldRoots.add(root);
  }

  public void namesSymbol(String symbol) {
    otherSymbols.add(symbol);
  }

  public void firstPrinted(LocalDate date) {
    firstPrinted = date;
  }

  public void mayTakeEffect(LocalDate date) {
    dates.add(date);
  }

  public void cite(String term, Object value, TextSpan words) {
    String shown = value instanceof BigDecimal figure ? Decimals.text(figure) : value.toString();
    citations.add(new Citation(term, shown, words.line(), quote(words)));
  }

  /** A term that is missing, or whose words are not understood. */
  public void unread(String what, TextSpan words) {
    String place = words.isEmpty() ? "" : " (line " + words.line() + ": \"" + quote(words) + "\")";
    reasons.add(new Reason(what + place, words.line(), Remedy.UNREAD));
  }

  /** Two statements that cannot both be right. */
  public void conflict(String one, TextSpan here, String other, TextSpan there) {
    doubt(
        one + " (line " + here.line() + "), but " + other + " (line " + there.line() + ")",
        here.line());
  }

  public void doubt(String reason, TextSpan words) {
    doubt(reason + " (line " + words.line() + ")", words.line());
  }

  public void doubt(String reason, int line) {
    reasons.add(new Reason(reason, line, Remedy.DOUBTED));
  }

  /** The same, where the reader knows better than {@link Remedy} what to do about it. */
  public void doubt(String reason, int line, String remedy) {
    reasons.add(new Reason(reason + "; " + remedy, line, null));
  }

  public List<Citation> citations() {
    return citations.stream().sorted(Comparator.comparingInt(Citation::line)).toList();
  }

  public ParsedNotice finish() {
    var allRemarks = new ArrayList<>(remarks);
    var faults = new ArrayList<Reason>();
    for (Reason reason : reasons) {
      if (anticipated && reason.remedy() == Remedy.UNREAD) {
        allRemarks.add("Still open: " + reason.text() + ".");
      } else {
        faults.add(reason);
      }
    }
    faults.addAll(classesGivenTwice());
    ReviewReasons review = faults.isEmpty() ? null : doubtOf(faults);
    var notice =
        new Notice(
            number,
            "",
            market,
            review == null ? soundStatus() : NoticeStatus.REVIEW,
            issued,
            subject,
            classes,
            shares,
            List.copyOf(unlistedFutures),
            allRemarks,
            review);
    return new ParsedNotice(
        notice,
        new ReissueFacts(
            typed,
            marked,
            followUp,
            event,
            List.copyOf(oldRoots),
            new CompletionFacts(List.copyOf(gaps), announcement, amendment, part)));
  }

  private NoticeStatus soundStatus() {
    if (anticipated) {
      return NoticeStatus.ANTICIPATED;
    }
    return classes.isEmpty() && shares.isEmpty() ? NoticeStatus.NO_ADJUSTMENT : NoticeStatus.READY;
  }

  private List<Reason> classesGivenTwice() {
    var seen = new HashSet<String>();
    return classes.stream()
        .filter(terms -> terms.effective() != null)
        .map(
            terms ->
                "the "
                    + terms.kind()
                    + " "
                    + terms.root()
                    + " has two sets of terms for "
                    + terms.effective())
        .filter(text -> !seen.add(text))
        .map(text -> new Reason(text, 0, Remedy.DOUBTED))
        .toList();
  }

  private ReviewReasons doubtOf(List<Reason> faults) {
    var roots = new TreeSet<>(gaps.contains(Gap.CODE) ? Set.<String>of() : oldRoots);
    if (!roots.isEmpty()) {
      roots.addAll(otherSymbols);
      roots.addAll(ParsedNotice.symbols(classes, shares));
    }
    List<String> texts =
        faults.stream().map(this::withRemedy).distinct().limit(MAX_REASONS).toList();
    return new ReviewReasons(
        texts, faults.get(0).line(), List.copyOf(roots), List.copyOf(dates), firstPrinted, stray);
  }

  private String withRemedy(Reason reason) {
    Remedy remedy = reason.remedy();
    return remedy == null ? reason.text() : (typed ? Remedy.MISTYPED : remedy).after(reason.text());
  }

  private static String quote(TextSpan words) {
    return words.length() <= MAX_QUOTED ? words.text() : words.first(MAX_QUOTED).text() + "...";
  }
}
