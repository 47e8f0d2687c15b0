package org.exdate.engine.adjust;

import java.util.List;
import org.exdate.domain.position.Position;
import org.exdate.domain.terms.Adjustment;
import org.exdate.support.error.Problem;

/** Takes what becomes of broker rows on their way to the run's day. */
public interface AdjustedRowSink {
  /** A position on the day's terms. A distribution makes two of one row. */
  void held(Position filed, Position now, List<String> notices);

  void adjusted(Adjustment adjustment);

  void expired(Position row);

  void problem(Problem problem);
}
