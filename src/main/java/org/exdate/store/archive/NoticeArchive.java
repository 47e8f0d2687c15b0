package org.exdate.store.archive;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.StoredNotice;
import org.exdate.support.io.Json;
import org.exdate.support.io.Sha256;

/**
 * The notices that runs knew: each file, and the terms that were read from it. A notice's terms are
 * one archived file. A run's list of notices is an index of pages, and a file's name decides its
 * page, so one more notice stores one page again and not the whole list.
 */
public final class NoticeArchive {
  private static final int PAGES = 64;

  private final Archive archive;
  private final Map<String, Page> pagesRead = new ConcurrentHashMap<>();
  private final Map<String, Notice> termsRead = new ConcurrentHashMap<>();

  /** Remembers what it reads, since day after day has the same notices. */
  public NoticeArchive(Archive archive) {
    this.archive = archive;
  }

  /** This is a stored format, as are the two below. */
  private record Index(List<String> pages) {}

  record Page(List<DayFile> files, List<Terms> terms) {}

  /** {@code sha256} names a {@link StoredNotice} that was read from {@code file}. */
  record Terms(String file, String sha256) {}

  /** Returns the SHA-256 of the index. */
  public String put(List<DayFile> files, List<Notice> notices) throws IOException {
    var pages = new TreeMap<Integer, Page>();
    files.forEach(file -> pageOf(file.name(), pages).files.add(file));

    try {
      notices.parallelStream()
          .map(this::putTerms)
          .toList()
          .forEach(terms -> pageOf(terms.file, pages).terms.add(terms));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }

    var index = new ArrayList<String>();
    for (Page page : pages.values()) {
      byte[] json = Json.write(page);
      // A run that was killed may have left a new page's terms in place, but not yet on the disk.
      if (!Files.exists(archive.path(Sha256.of(json)))) {
        page.terms.forEach(terms -> archive.syncLater(terms.sha256));
        archive.sync();
      }
      index.add(archive.put(json));
    }
    return archive.put(Json.write(new Index(index)));
  }

  private Terms putTerms(Notice notice) {
    byte[] json = Json.write(StoredNotice.of(notice));
    String sha256 = Sha256.of(json);
    try {
      if (archive.path(sha256).toFile().length() != json.length) {
        archive.put(json);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Terms(notice.file(), sha256);
  }

  private static Page pageOf(String file, Map<Integer, Page> pages) {
    return pages.computeIfAbsent(
        Math.floorMod(file.hashCode(), PAGES),
        number -> new Page(new ArrayList<>(), new ArrayList<>()));
  }

  /** Every notice file that the run knew. */
  public List<DayFile> files(Manifest manifest) throws IOException {
    String index = manifest.terms();
    if (index == null) {
      return List.of(
          Json.read(archive.sound(manifest.notices(), "a list of notices"), DayFile[].class));
    }
    var files = new ArrayList<DayFile>();
    for (String page : pagesOf(index)) {
      files.addAll(page(page).files);
    }
    return files;
  }

  /** The notices of an index, as they were read then, in no particular order. */
  public List<Notice> terms(String index) throws IOException {
    var notices = new ArrayList<Notice>();
    for (String page : pagesOf(index)) {
      for (Terms terms : page(page).terms) {
        Notice notice = termsRead.get(terms.sha256);
        if (notice == null) {
          notice =
              Json.read(
                      archive.sound(terms.sha256, "the terms of " + terms.file), StoredNotice.class)
                  .toNotice();
          termsRead.put(terms.sha256, notice);
        }
        notices.add(notice);
      }
    }
    return notices;
  }

  List<String> pagesOf(String index) throws IOException {
    return Json.read(archive.sound(index, "a list of notices"), Index.class).pages;
  }

  Page page(String sha256) throws IOException {
    Page page = pagesRead.get(sha256);
    if (page == null) {
      page = Json.read(archive.sound(sha256, "a list of notices"), Page.class);
      pagesRead.put(sha256, page);
    }
    return page;
  }
}
