package org.exdate.support.program;

/** Where a command tells the user how it is getting on. */
public interface ProgressListener {
  /** Something the user should know. */
  void tell(String message);

  /** What is being done now; empty when nothing is. */
  void progress(String work);
}
