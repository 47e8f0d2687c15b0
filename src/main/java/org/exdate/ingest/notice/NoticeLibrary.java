package org.exdate.ingest.notice;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.exdate.domain.decision.NoticeApprovers;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.TypedNotice;
import org.exdate.ingest.notice.cache.CacheFile;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.draft.ParsedNotice;
import org.exdate.ingest.notice.extract.TextExtractor;
import org.exdate.ingest.notice.reissue.Reissues;
import org.exdate.support.io.Sha256;
import org.jspecify.annotations.Nullable;

/** Reads a home's notices, parsing only the files that this build has not seen. */
public final class NoticeLibrary {
  /** What an audit of old days, or a day run with other notices, may leave in the cache. */
  private static final int SPARE_ENTRIES = 1_000;

  private final @Nullable CacheFile cache;
  private final Map<String, List<ParsedNotice>> known = new HashMap<>();
  private boolean loaded;

  /** {@code lasting} is false where another try might read something else. */
  private record Reading(String key, List<ParsedNotice> notices, boolean lasting) {}

  /**
   * @param cacheFolder null to keep nothing on disk
   * @param build differs between any two builds whose parsers may differ
   */
  public NoticeLibrary(@Nullable Path cacheFolder, String build) {
    cache = cacheFolder == null ? null : new CacheFile(cacheFolder, build);
  }

  /** Every notice in the files, with reissues settled. Their order makes no difference. */
  public List<Notice> read(List<NoticeFile> files) {
    var all = new ArrayList<ParsedNotice>();
    visit(files, (parsed, file) -> all.add(parsed));
    return Reissues.settle(ResultParts.joined(all));
  }

  /**
   * Likewise, but a typed notice that two people have not approved is under review, and changes no
   * other.
   */
  public List<Notice> read(List<NoticeFile> files, NoticeApprovers approvers) {
    var gate = new ApprovalGate(approvers);
    visit(files, gate::add);
    return Stream.concat(
            Reissues.settle(ResultParts.joined(gate.admitted())).stream(),
            gate.underReview().stream())
        .toList();
  }

  /** The notices that people typed, each on its own. */
  public List<TypedNotice> typed(List<NoticeFile> files) {
    var typed = new ArrayList<TypedNotice>();
    visit(
        files,
        (parsed, file) -> {
          if (parsed.reissue().typed()) {
            typed.add(new TypedNotice(parsed.notice(), file.sha256()));
          }
        });
    return typed;
  }

  private synchronized void visit(
      List<NoticeFile> files, BiConsumer<ParsedNotice, NoticeFile> visitor) {
    if (!loaded && cache != null && !files.isEmpty()) {
      known.putAll(cache.load());
      loaded = true;
    }
    var byKey = new HashMap<String, List<ParsedNotice>>();
    var unseen = new HashMap<String, NoticeFile>();
    for (NoticeFile file : files) {
      String key = key(file);
      List<ParsedNotice> notices = known.get(key);
      if (notices == null) {
        unseen.put(key, file);
      } else {
        byKey.put(key, notices);
      }
    }
    if (!unseen.isEmpty()) {
      learn(List.copyOf(unseen.values()), byKey);
    }
    for (NoticeFile file : files) {
      for (ParsedNotice notice : requireNonNull(byKey.get(key(file)))) {
        visitor.accept(notice.in(file.name()), file);
      }
    }
  }

  private void learn(List<NoticeFile> files, Map<String, List<ParsedNotice>> inUse) {
    boolean grown = false;
    for (Reading reading : files.parallelStream().map(NoticeLibrary::parse).toList()) {
      inUse.put(reading.key(), reading.notices());
      if (reading.lasting()) {
        known.put(reading.key(), reading.notices());
        grown = true;
      }
    }
    if (known.size() > 2 * inUse.size() + SPARE_ENTRIES) {
      known.keySet().retainAll(inUse.keySet());
    }
    if (grown && cache != null) {
      cache.save(known);
    }
  }

  private static Reading parse(NoticeFile file) {
    try {
      byte[] bytes = TextExtractor.load(file.content());
      List<ParsedNotice> notices =
          NoticeReaders.read(bytes, file.name()).stream().map(NoticeBuilder::finish).toList();
      // A file that was still being written no longer has the hash that it would be kept under.
      return new Reading(key(file), notices, Sha256.of(bytes).equals(file.sha256()));
    } catch (IOException e) {
      return new Reading(key(file), List.of(NoticeReaders.unopened(e).finish()), false);
    }
  }

  private static String key(NoticeFile file) {
    return file.sha256() + "." + TextExtractor.extension(file.name());
  }
}
