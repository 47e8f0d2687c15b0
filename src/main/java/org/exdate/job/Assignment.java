package org.exdate.job;

import java.time.LocalDate;
import java.util.List;
import org.exdate.reconcile.DayFile;

/**
 * What a run works on, by reference to the archive.
 *
 * @param settings the SHA-256 of the settings
 * @param notices the SHA-256 of the list of notice files
 */
record Assignment(LocalDate day, List<DayFile> files, String settings, String notices) {}
