package org.exdate.domain.result;

import java.util.List;

/**
 * What a check of the whole archive found.
 *
 * @param lastHash that of the journal's last line, which covers all that was recorded; empty if it
 *     has none
 * @param damage each line names the run and the original file
 * @param remarks what a stopped command may have left, and no record depends on
 */
public record ArchiveCheck(
    int entries, int runs, int files, String lastHash, List<String> damage, List<String> remarks) {}
