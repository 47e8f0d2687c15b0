package org.exdate.app.schedule;

import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the scheduler remembers of one job. Which days need a run is not here: the home knows that.
 *
 * @param firstDue when the scheduler first saw the job
 * @param watchedUntil the last deadline that it has checked
 * @param lastLook the fingerprint of the input for which it last opened the home
 * @param retryAt when to open the home again for the same input, after a failure
 * @param failed the failure that people were last told of, by day or quarter
 * @param late the days that people were told are late
 * @param audited the quarters that are done
 */
record JobState(
    Instant firstDue,
    Instant watchedUntil,
    String lastLook,
    @Nullable Instant retryAt,
    Map<String, String> failed,
    Set<String> late,
    Set<String> audited) {
  JobState {
    Stream.of(firstDue, watchedUntil, lastLook).forEach(Objects::requireNonNull);
    failed = Collections.unmodifiableMap(new TreeMap<>(failed));
    late = Collections.unmodifiableSet(new TreeSet<>(late));
    audited = Collections.unmodifiableSet(new TreeSet<>(audited));
  }

  static JobState starting(Instant now) {
    return new JobState(now, now, "", null, Map.of(), Set.of(), Set.of());
  }

  boolean hasFailed(String period) {
    return failed.containsKey(period);
  }

  boolean needsOpening(String fingerprint, Instant now) {
    return !fingerprint.equals(lastLook) || (retryAt != null && !retryAt.isAfter(now));
  }

  JobState withFingerprint(String fingerprint, @Nullable Instant retry) {
    return new JobState(firstDue, watchedUntil, fingerprint, retry, failed, late, audited);
  }

  JobState withWatchedUntil(Instant deadline) {
    return new JobState(firstDue, deadline, lastLook, retryAt, failed, late, audited);
  }

  JobState withFailure(String period, String failure) {
    var failures = new TreeMap<>(failed);
    failures.put(period, failure);
    return new JobState(firstDue, watchedUntil, lastLook, retryAt, failures, late, audited);
  }

  JobState withLate(Set<String> days) {
    return new JobState(
        firstDue, watchedUntil, lastLook, retryAt, failed, union(late, days), audited);
  }

  JobState withAudited(String quarter) {
    return new JobState(
        firstDue, watchedUntil, lastLook, retryAt, failed, late, union(audited, Set.of(quarter)));
  }

  /** Forgets that a period failed or was late, so that the next failure is reported again. */
  JobState withSuccess(String period) {
    var failures = new TreeMap<>(failed);
    var stillLate = new TreeSet<>(late);
    failures.remove(period);
    stillLate.remove(period);
    return new JobState(firstDue, watchedUntil, lastLook, retryAt, failures, stillLate, audited);
  }

  private static Set<String> union(Set<String> some, Set<String> more) {
    return Stream.concat(some.stream(), more.stream()).collect(Collectors.toSet());
  }
}
