package org.exdate.ingest.notice.draft;

import java.util.List;

/**
 * What decides whether one notice replaces or completes another.
 *
 * @param typed whether a person gave it as YAML
 * @param marked whether it calls itself an update, or revised, corrected or final
 * @param followUp whether it only fixes amounts that an earlier notice left open
 * @param event the kind of event that its subject names, such as {@code split}; else empty
 * @param oldRoots the roots that it starts from, also where it adjusts none
 */
public record ReissueFacts(
    boolean typed,
    boolean marked,
    boolean followUp,
    String event,
    List<String> oldRoots,
    CompletionFacts completion) {
  public ReissueFacts {
    oldRoots = List.copyOf(oldRoots);
  }
}
