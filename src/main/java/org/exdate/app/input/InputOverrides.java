package org.exdate.app.input;

import java.nio.file.Path;
import java.util.List;
import org.exdate.domain.result.FileRole;

/** Files or folders to read in place of the home's own; an empty list leaves the home's. */
public record InputOverrides(List<Path> broker, List<Path> clearing, List<Path> memos) {
  public static final InputOverrides OF_THE_HOME =
      new InputOverrides(List.of(), List.of(), List.of());

  List<Path> of(FileRole role) {
    return switch (role) {
      case BROKER -> broker;
      case CLEARING -> clearing;
      case NOTICE -> memos;
      default -> List.of();
    };
  }
}
