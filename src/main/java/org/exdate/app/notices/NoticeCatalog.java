package org.exdate.app.notices;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.app.browse.RunCache;
import org.exdate.app.browse.RunDay;
import org.exdate.app.input.FileHashCache;
import org.exdate.app.input.HomeNotices;
import org.exdate.app.settings.LiveSettings;
import org.exdate.app.settings.Settings;
import org.exdate.app.upload.Upload;
import org.exdate.domain.contract.Series;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.terms.AnnotatedText;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.domain.terms.TermsSummary;
import org.exdate.engine.adjust.NoticeRelevance;
import org.exdate.ingest.notice.NoticeAnnotator;
import org.exdate.ingest.notice.NoticeFile;
import org.exdate.ingest.notice.TermsSummaries;
import org.exdate.support.error.NotFoundException;
import org.exdate.support.io.Home;
import org.exdate.support.io.Sha256;
import org.jspecify.annotations.Nullable;

/** The notices in input/memos/ now, and those that wait as uploads. It takes no lock. */
public final class NoticeCatalog {
  private static final int MOST_OPENED = 50;

  private final Home home;
  private final LiveSettings settings;
  private final RunCache runs;
  private @Nullable Settings readUnder;
  private @Nullable HomeNotices reader;
  private @Nullable Snapshot snapshot;

  /** All that decides how the notices stand. Other settings bring another reader. */
  private record Basis(
      List<DayFile> files, HomeNotices reader, Optional<String> lastRun, long approvals) {}

  private record Snapshot(
      Basis basis, List<Listed> listed, List<Notice> asApproved, Map<String, Opened> opened) {}

  /**
   * A notice in a list.
   *
   * @param key names it in an address, and stays while its file's name and its number do
   * @param heldRoots its roots that the last run's broker files hold
   */
  public record Listed(String key, Notice notice, List<String> heldRoots) {
    /** Whether its number, subject, file or roots hold these words, in any case. */
    public boolean mentions(String words) {
      return Stream.concat(
              Stream.of(notice.number(), notice.subject(), notice.file()),
              notice.classes().stream().flatMap(terms -> Stream.of(terms.root(), terms.newRoot())))
          .anyMatch(
              text ->
                  text.toLowerCase(Locale.ROOT).contains(words.strip().toLowerCase(Locale.ROOT)));
    }

    public @Nullable LocalDate effective() {
      return notice.possibleDates().stream().findFirst().orElse(null);
    }
  }

  /**
   * One notice, with all that a page shows of it.
   *
   * @param sha256 of its file, taken before the file was read
   * @param asApproved itself among the others, as they would be if all typed terms were approved
   * @param document for typed terms, the text of the document that they stand for
   * @param inEffect the notice that it completes, or else {@code asApproved}
   * @param related the same notice in other files: a document, and the terms that were typed for it
   */
  public record Opened(
      Listed listed,
      String sha256,
      AnnotatedText text,
      AnnotatedText document,
      Notice asApproved,
      Notice inEffect,
      List<Notice> all,
      List<Listed> related) {
    public Notice notice() {
      return listed.notice();
    }

    public List<TermsSummary> effects() {
      return TermsSummaries.of(inEffect.classes(), inEffect.shares());
    }

    /**
     * What the document that these typed terms override was read to say. None for any other notice.
     */
    public List<TermsSummary> overridden() {
      return related.stream()
          .map(Listed::notice)
          .filter(other -> text.typed() && other.number().equals(notice().number()))
          .limit(1)
          .flatMap(other -> TermsSummaries.of(other.classes(), other.shares()).stream())
          .toList();
    }

    /** Those that lead to or from a series' root; all of them if none does. */
    public List<TermsSummary> effectsOn(Series series) {
      String root = series.root();
      List<TermsSummary> some =
          TermsSummaries.of(
              inEffect.classes().stream()
                  .filter(
                      terms ->
                          terms.kind().covers(series.kind())
                              && (terms.root().equals(root) || terms.newRoot().equals(root)))
                  .toList(),
              inEffect.shares().stream()
                  .filter(
                      terms ->
                          series.kind() == Series.Kind.SHARE
                              && (terms.ticker().equals(root) || terms.newTicker().equals(root)))
                  .toList());
      return some.isEmpty() ? effects() : some;
    }
  }

  public NoticeCatalog(Home home, LiveSettings settings, RunCache runs) {
    this.home = home;
    this.settings = settings;
    this.runs = runs;
  }

  /** Those to review first, and then the latest. */
  public List<Listed> list() throws IOException {
    return now().listed;
  }

  /** The notice of this number that counts, or else any. */
  public Optional<Opened> numbered(String number) throws IOException {
    Snapshot now = now();
    Optional<Listed> found =
        now.listed.stream()
            .filter(one -> one.notice().number().equals(number))
            .min(Comparator.comparing(one -> one.notice().status() == NoticeStatus.SUPERSEDED));
    return found.isEmpty() ? Optional.empty() : Optional.of(open(now, found.get().key()));
  }

  public Opened open(String key) throws IOException {
    return open(now(), key);
  }

  private Opened open(Snapshot now, String key) throws IOException {
    Opened opened = now.opened.get(key);
    if (opened == null) {
      Listed one = find(now.listed, key);
      String sha256 =
          now.basis.files.stream()
              .filter(file -> file.name().equals(one.notice().file()))
              .map(DayFile::sha256)
              .findFirst()
              .orElse("");
      opened = open(one, now.listed, file(one.notice()), sha256, now.asApproved);
      if (now.opened.size() >= MOST_OPENED) {
        now.opened.clear();
      }
      now.opened.put(key, opened);
    }
    return opened;
  }

  private synchronized Snapshot now() throws IOException {
    HomeNotices notices = reader();
    var basis =
        new Basis(
            notices.files(), notices, runs.lastDay().map(RunDay::run), runs.noticeApprovals());
    if (snapshot == null || !snapshot.basis.equals(basis)) {
      List<Listed> listed =
          listed(notices.notices()).stream()
              .sorted(
                  Comparator.comparing((Listed one) -> one.notice().status() != NoticeStatus.REVIEW)
                      .thenComparing(
                          Listed::effective,
                          Comparator.nullsFirst(Comparator.<LocalDate>reverseOrder())))
              .toList();
      snapshot =
          new Snapshot(basis, listed, notices.asIfApproved(List.of()), new ConcurrentHashMap<>());
    }
    return snapshot;
  }

  /** The notices of an upload, as they would stand among the home's. */
  public List<Opened> open(Upload upload) throws IOException {
    var file =
        new NoticeFile(home.name(upload.target()), Sha256.of(upload.content()), upload.content());
    List<Notice> notices = asApproved(List.of(file));
    List<Listed> all = listed(notices);
    var opened = new ArrayList<Opened>();
    for (Listed one : all) {
      if (one.notice().file().equals(file.name())) {
        opened.add(open(one, all, upload.content(), file.sha256(), notices));
      }
    }
    return opened;
  }

  public Path file(Notice notice) {
    return home.root().resolve(notice.file());
  }

  /** The typed terms that override a document, if some do. */
  public Optional<Listed> typedFor(Opened document) throws IOException {
    for (Listed other : document.related()) {
      if (!document.text().typed()
          && other.notice().number().equals(document.notice().number())
          && text(other.notice(), file(other.notice())).typed()) {
        return Optional.of(other);
      }
    }
    return Optional.empty();
  }

  public static String key(Notice notice) {
    return Sha256.of((notice.file() + "\n" + notice.number()).getBytes(UTF_8)).substring(0, 16);
  }

  private Opened open(
      Listed one, List<Listed> all, Path content, String sha256, List<Notice> approved)
      throws IOException {
    Notice notice = one.notice();
    List<Notice> completing =
        approved.stream()
            .filter(other -> completes(notice, other) || completes(other, notice))
            .toList();
    Set<String> keys = completing.stream().map(NoticeCatalog::key).collect(Collectors.toSet());
    List<Listed> related =
        all.stream()
            .filter(
                other ->
                    !other.key().equals(one.key())
                        && (other.notice().number().equals(notice.number())
                            || keys.contains(other.key())))
            .toList();
    AnnotatedText text = text(notice, content);
    AnnotatedText document = AnnotatedText.NONE;
    for (Listed other : text.typed() ? related : List.<Listed>of()) {
      AnnotatedText its = text(other.notice(), file(other.notice()));
      document = its.typed() ? document : its;
    }
    Notice asApproved =
        approved.stream()
            .filter(
                other ->
                    other.file().equals(notice.file()) && other.number().equals(notice.number()))
            .findFirst()
            .orElse(notice);
    return new Opened(
        one,
        sha256,
        text,
        document,
        asApproved,
        completing.stream()
            .filter(other -> completes(notice, other))
            .findFirst()
            .orElse(asApproved),
        approved,
        related);
  }

  private static boolean completes(Notice amendment, Notice other) {
    return other.remarks().stream()
        .anyMatch(remark -> remark.startsWith(Notice.COMPLETED_BY + amendment.file() + ": "));
  }

  private static AnnotatedText text(Notice notice, Path content) throws IOException {
    return Files.isRegularFile(content) && Files.isReadable(content)
        ? NoticeAnnotator.annotate(content, notice.file(), notice.number())
        : AnnotatedText.NONE;
  }

  private static Listed find(List<Listed> all, String key) {
    return all.stream()
        .filter(one -> one.key().equals(key))
        .findFirst()
        .orElseThrow(() -> new NotFoundException("that notice is no longer in input/memos/"));
  }

  private List<Listed> listed(List<Notice> notices) throws IOException {
    Optional<RunDay> last = runs.lastDay();
    NoticeRelevance relevance =
        last.isEmpty()
            ? null
            : new NoticeRelevance(
                runs.archive().held(runs.manifest(last.get().date())),
                last.get().date(),
                settings.get().forRun());
    return notices.stream()
        .map(
            notice ->
                new Listed(
                    key(notice),
                    notice,
                    relevance == null ? List.<String>of() : relevance.heldRoots(notice)))
        .toList();
  }

  private synchronized List<Notice> asApproved(List<NoticeFile> added) throws IOException {
    return reader().asIfApproved(added);
  }

  private synchronized HomeNotices reader() throws IOException {
    Settings now = settings.get();
    if (reader == null || !now.equals(readUnder)) {
      reader = new HomeNotices(home, now, new FileHashCache(home));
      readUnder = now;
    }
    return reader;
  }
}
