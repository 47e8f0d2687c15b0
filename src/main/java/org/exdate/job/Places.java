package org.exdate.job;

import java.nio.file.Path;
import java.util.List;
import org.exdate.reconcile.Role;

/** Files or folders to read in place of the home's own; an empty list leaves the home's. */
public record Places(List<Path> broker, List<Path> clearing, List<Path> memos) {
  public static final Places OF_THE_HOME = new Places(List.of(), List.of(), List.of());

  List<Path> of(Role role) {
    return switch (role) {
      case BROKER -> broker;
      case CLEARING -> clearing;
      case NOTICE -> memos;
      default -> List.of();
    };
  }
}
