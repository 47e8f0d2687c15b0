package org.exdate.engine.tracking;

import java.util.function.IntFunction;

/** Ids end to end in one text, which takes a quarter of the memory of a text for each. */
final class PackedIds {
  private final String all;
  private final int[] starts;

  PackedIds(int count, IntFunction<String> idAt) {
    var text = new StringBuilder();
    starts = new int[count + 1];
    for (int i = 0; i < count; i++) {
      starts[i + 1] = text.append(idAt.apply(i)).length();
    }
    all = text.toString();
  }

  String get(int index) {
    return all.substring(starts[index], starts[index + 1]);
  }
}
