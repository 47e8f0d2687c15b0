package org.exdate.domain.result;

/**
 * A file that a run reads. Manifests store it under these component names.
 *
 * @param name as the user knows it
 * @param pathWithinDay the path that the settings' globs are matched against
 */
public record DayFile(
    FileRole role, String name, String pathWithinDay, String sha256, long bytes) {}
