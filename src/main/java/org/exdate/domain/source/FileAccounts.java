package org.exdate.domain.source;

import java.time.LocalDate;
import java.util.List;
import org.exdate.domain.result.FileRole;

/**
 * The accounts in one broker or clearing file. The archive stores it under these component names.
 *
 * @param pathWithinDay tells whose file it is, under the settings of any later day too
 * @param day the day whose folder held it
 * @param accounts as filed, in order
 */
public record FileAccounts(
    FileRole role, String pathWithinDay, LocalDate day, List<String> accounts) {}
