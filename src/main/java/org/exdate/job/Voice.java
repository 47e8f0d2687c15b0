package org.exdate.job;

/** Where a command tells the user how it is getting on. */
public interface Voice {
  /** Something the user should know. */
  void tell(String message);

  /** What is being done now; empty when nothing is. */
  void progress(String work);
}
