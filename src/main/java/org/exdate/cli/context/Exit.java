package org.exdate.cli.context;

import java.util.List;

/** The exit codes. */
public final class Exit {
  public static final int FINISHED = 0;
  public static final int FOUND = 1;
  public static final int WRONG_USE = 2;
  public static final int CANNOT_FINISH = 3;
  public static final int INCOMPLETE = 4;

  private static final List<Integer> MILDEST_FIRST =
      List.of(FINISHED, FOUND, INCOMPLETE, CANNOT_FINISH, WRONG_USE);

  private Exit() {}

  public static int worse(int one, int other) {
    return MILDEST_FIRST.indexOf(one) >= MILDEST_FIRST.indexOf(other) ? one : other;
  }
}
