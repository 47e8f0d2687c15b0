package org.exdate.ingest.notice;

import java.nio.file.Path;

public record NoticeFile(String name, String sha256, Path content) {}
