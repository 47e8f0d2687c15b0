package org.exdate.reconcile;

import java.util.List;
import org.exdate.adjust.Adjustment;
import org.exdate.contract.Position;
import org.exdate.problem.Problem;

/** Takes what becomes of broker rows on their way to the run's day. */
interface Rolled {
  /** A position on the day's terms. A distribution makes two of one row. */
  void held(Position filed, Position now, List<String> notices);

  void adjusted(Adjustment adjustment);

  void expired(Position row);

  void problem(Problem problem);
}
