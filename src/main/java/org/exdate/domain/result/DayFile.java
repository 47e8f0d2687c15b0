package org.exdate.domain.result;

/**
 * A file that a run reads. Manifests store it under these component names.
 *
 * @param name as the user knows it
 * @param pathWithinDay what the globs of the settings are held against
 */
public record DayFile(
    FileRole role, String name, String pathWithinDay, String sha256, long bytes) {}
