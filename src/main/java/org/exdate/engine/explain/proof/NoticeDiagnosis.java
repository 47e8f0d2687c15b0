package org.exdate.engine.explain.proof;

import java.util.List;

/** A diagnosis that is proved by applying notices. */
public interface NoticeDiagnosis extends Diagnosis {
  AdjustmentPath path();

  @Override
  default List<String> notices() {
    return path().notices();
  }
}
