package org.exdate.engine;

import org.exdate.domain.result.DayFile;

/** Which rows of a day's files a {@linkplain Reconciliation#trace trace} follows. */
public interface RowSelection {
  /** Asked first, and once for each root of a plain file. */
  boolean hasRoot(String root);

  boolean hasAccount(DayFile file, String filedAccount);
}
