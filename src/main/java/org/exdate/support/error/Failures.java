package org.exdate.support.error;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Puts any failure in words for a user, who never sees a stack trace. */
public final class Failures {
  private Failures() {}

  /** The failure as one that a command reports, ready to throw. */
  public static RuntimeException forUser(Throwable failure) {
    List<Throwable> chain = causes(failure);
    for (Throwable link : chain) {
      if (link instanceof CannotFinishException || link instanceof WrongUseException) {
        return (RuntimeException) link;
      }
    }
    return new SystemFailureException(describe(chain), failure);
  }

  /**
   * Whether the machine is at fault, though a reader may have reported it against the file in hand.
   */
  public static boolean isSystemFailure(Throwable failure) {
    return causes(failure).stream()
        .anyMatch(
            link ->
                link instanceof SystemFailureException
                    || link instanceof OutOfMemoryError
                    || link instanceof FileSystemException
                    || link.getClass() == IOException.class);
  }

  private static List<Throwable> causes(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(20).toList();
  }

  public static String describe(Throwable failure) {
    return requireNonNullElse(forUser(failure).getMessage(), "");
  }

  private static String describe(List<Throwable> chain) {
    for (Throwable link : chain) {
      if (link instanceof OutOfMemoryError) {
        return "out of memory; give Java more, as in EXDATE_OPTS=-Xmx4g";
      }
      if (String.valueOf(link.getMessage()).contains("No space left")) {
        return "the disk is full (no space left on device); free some space and run again";
      }
    }
    Throwable root = chain.get(chain.size() - 1);
    if (root instanceof FileSystemException file) {
      return file.getFile() + ": " + reason(file);
    }
    String message =
        requireNonNullElse(root.getMessage(), root.getClass().getSimpleName())
            .lines()
            .findFirst()
            .orElse("");
    if (chain.stream().anyMatch(SQLException.class::isInstance)) {
      return "the database failed: "
          + message
          + "; if it is damaged, \"exdate rebuild\" makes it again from the archive";
    }
    if (root instanceof IOException) {
      return "cannot read or write a file: " + message;
    }
    return "unexpected failure: " + message + "; data/exdate.log may say more";
  }

  private static String reason(FileSystemException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException || failure instanceof NotDirectoryException) {
      return "a file stands where a folder is needed";
    }
    return requireNonNullElse(failure.getReason(), "cannot be read or written");
  }
}
