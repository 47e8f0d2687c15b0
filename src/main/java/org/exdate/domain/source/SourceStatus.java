package org.exdate.domain.source;

import java.time.LocalDate;
import java.util.List;
import org.exdate.domain.result.FileRole;
import org.jspecify.annotations.Nullable;

/**
 * A named source on one day. Manifests store it under these component names.
 *
 * @param roles the folders that it delivers to; empty if neither its pattern nor a file has told
 * @param files the names of its files that were read
 * @param accounts how many it holds or, without a file, last held
 * @param lastArrived the day of its latest file; null if no run has seen one
 */
public record SourceStatus(
    String name,
    SourceState state,
    List<FileRole> roles,
    List<String> files,
    long rows,
    int accounts,
    @Nullable LocalDate lastArrived) {}
