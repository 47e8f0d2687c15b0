package org.exdate.engine;

import java.util.List;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.position.PositionKey;
import org.exdate.support.io.Sha256;

/**
 * Names a result. It covers causes, contracts and quantities, and not order, lines, times or notes.
 */
final class Digest {
  private Digest() {}

  /** Sign-offs and manifests store this value, so what goes into it can never change. */
  static String of(boolean complete, long matched, List<Break> breaksInOrder) {
    var hash = new Sha256();
    hash.add(complete ? "complete" : "incomplete", Long.toString(matched));
    for (Break one : breaksInOrder) {
      PositionKey broker = one.brokerKey();
      String series = one.key().series().toString();
      hash.add(
          one.cause().name(),
          one.key().account(),
          series,
          broker == null ? "" : broker.account(),
          broker == null ? "" : broker.equals(one.key()) ? series : broker.series().toString(),
          Decimals.text(one.brokerQuantity()),
          Decimals.text(one.clearingQuantity()),
          one.order());
    }
    return hash.finish();
  }
}
