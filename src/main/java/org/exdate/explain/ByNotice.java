package org.exdate.explain;

import java.util.List;

/** A reason that is proved by applying notices. */
interface ByNotice extends Reason {
  Route route();

  @Override
  default List<String> notices() {
    return route().notices();
  }
}
