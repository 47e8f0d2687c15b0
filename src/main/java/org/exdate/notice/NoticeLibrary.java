package org.exdate.notice;

import java.nio.file.Path;
import java.util.List;
import org.exdate.adjust.Notice;
import org.jspecify.annotations.Nullable;

/** Reads a home's notices. */
public final class NoticeLibrary {
  public NoticeLibrary(@Nullable Path cacheFolder, String build) {}

  public List<Notice> read(List<NoticeFile> files) {
    return files.stream()
        .flatMap(file -> NoticeDocument.read(file.content(), file.name()).notices().stream())
        .toList();
  }
}
