package org.exdate.notice;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.exdate.adjust.Notice;
import org.exdate.disk.Sha256;
import org.exdate.notice.cache.CacheFile;
import org.exdate.notice.draft.Draft;
import org.exdate.notice.draft.ReadNotice;
import org.exdate.notice.file.Contents;
import org.exdate.notice.reissue.Reissues;
import org.jspecify.annotations.Nullable;

/** Reads a home's notices, parsing only the files that this build has not seen. */
public final class NoticeLibrary {
  /** What an audit of old days, or a day run with other notices, may leave in the cache. */
  private static final int SPARE_ENTRIES = 1_000;

  private final @Nullable CacheFile cache;
  private final Map<String, List<ReadNotice>> known = new HashMap<>();
  private boolean loaded;

  /** {@code lasting} is false where another try might read something else. */
  private record Reading(String key, List<ReadNotice> notices, boolean lasting) {}

  /**
   * @param cacheFolder null to keep nothing on disk
   * @param build differs between any two builds whose parsers may differ
   */
  public NoticeLibrary(@Nullable Path cacheFolder, String build) {
    cache = cacheFolder == null ? null : new CacheFile(cacheFolder, build);
  }

  /** Every notice in the files, with reissues settled. Their order makes no difference. */
  public synchronized List<Notice> read(List<NoticeFile> files) {
    if (!loaded && cache != null && !files.isEmpty()) {
      known.putAll(cache.load());
      loaded = true;
    }
    var byKey = new HashMap<String, List<ReadNotice>>();
    var unseen = new HashMap<String, NoticeFile>();
    for (NoticeFile file : files) {
      String key = key(file);
      List<ReadNotice> notices = known.get(key);
      if (notices == null) {
        unseen.put(key, file);
      } else {
        byKey.put(key, notices);
      }
    }
    if (!unseen.isEmpty()) {
      learn(List.copyOf(unseen.values()), byKey);
    }
    var all = new ArrayList<ReadNotice>();
    for (NoticeFile file : files) {
      for (ReadNotice notice : requireNonNull(byKey.get(key(file)))) {
        all.add(notice.in(file.name()));
      }
    }
    return Reissues.settle(all);
  }

  private void learn(List<NoticeFile> files, Map<String, List<ReadNotice>> inUse) {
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
      byte[] bytes = Contents.load(file.content());
      List<ReadNotice> notices =
          Parsers.read(bytes, file.name()).stream().map(Draft::finish).toList();
      // A file that was still being written no longer has the hash that it would be kept under.
      return new Reading(key(file), notices, Sha256.of(bytes).equals(file.sha256()));
    } catch (IOException e) {
      return new Reading(key(file), List.of(Parsers.unopened(e).finish()), false);
    }
  }

  private static String key(NoticeFile file) {
    return file.sha256() + "." + Contents.extension(file.name());
  }
}
