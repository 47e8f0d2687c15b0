package org.exdate.support.error;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** A fault in a file's bytes, in words for the user. Whoever knows the file's name adds it. */
public final class UnreadableException extends IOException {
  private static final long serialVersionUID = 1;

  public UnreadableException(String why) {
    super(why);
  }

  /** The error that stops the run, for any failure to read the named file. */
  public static CannotFinishException naming(String file, IOException failure) {
    String why;
    if (failure instanceof UnreadableException) {
      why = failure.getMessage();
    } else if (failure instanceof NoSuchFileException) {
      why = "there is no such file";
    } else if (failure instanceof AccessDeniedException) {
      why = "there is no permission to read the file";
    } else {
      why = "the file is cut short, damaged or unreadable (" + failure.getMessage() + ")";
    }
    return new CannotFinishException(file + ": " + why, failure);
  }
}
