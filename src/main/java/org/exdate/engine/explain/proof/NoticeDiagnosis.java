package org.exdate.engine.explain.proof;

import java.util.List;

/** A reason that is proved by applying notices. */
public interface NoticeDiagnosis extends Diagnosis {
  AdjustmentPath route();

  @Override
  default List<String> notices() {
    return route().notices();
  }
}
