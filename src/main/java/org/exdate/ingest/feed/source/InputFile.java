package org.exdate.ingest.feed.source;

import java.nio.file.Path;

/**
 * A file to read.
 *
 * @param content where the bytes are; its own name plays no part
 * @param name the file as the user knows it, for every source and message
 */
public record InputFile(Path content, String name, SourceSettings source) {}
