package org.exdate.engine.source;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.exdate.domain.contract.Market;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.FileRole;
import org.exdate.engine.work.RunSettings;
import org.exdate.support.error.Problem;

/**
 * Finds a file that is mostly another file of its side again, such as a correction beside the first
 * sending. A large file is judged by the positions with the lowest hashes, which are a fair sample.
 */
final class OverlapCheck {
  private static final int SAMPLE = 2_000;
  private static final int FEWEST_SHARED = 3;
  private static final int FILTER_MASK = (1 << 20) - 1;

  private final List<SourceCheck.ReadFile> files;
  private final RunSettings settings;
  private final List<List<Long>> samples = new ArrayList<>();

  /** For each sampled position, the files that hold it. */
  private final Map<Long, BitSet> holders = new HashMap<>();

  /** {@code side} are the files of one role. */
  OverlapCheck(List<SourceCheck.ReadFile> side, RunSettings settings) {
    this.settings = settings;
    files = sharingAnAccount(side);
    var maybeSampled = new BitSet();
    for (SourceCheck.ReadFile file : files) {
      List<Long> sample = sample(file);
      samples.add(sample);
      for (long hash : sample) {
        holders.computeIfAbsent(hash, key -> new BitSet());
        maybeSampled.set((int) hash & FILTER_MASK);
      }
    }
    for (int i = 0; i < files.size(); i++) {
      int index = i;
      KeyLog.read(
          files.get(i).keys(),
          hash -> {
            BitSet known = maybeSampled.get((int) hash & FILTER_MASK) ? holders.get(hash) : null;
            if (known != null) {
              known.set(index);
            }
          });
    }
  }

  private static List<SourceCheck.ReadFile> sharingAnAccount(List<SourceCheck.ReadFile> side) {
    if (side.size() < 2) {
      return List.of();
    }
    var counts = new HashMap<String, Integer>();
    side.forEach(
        file -> file.accounts().forEach(account -> counts.merge(account, 1, Integer::sum)));
    return side.stream()
        .filter(
            file ->
                file.accounts().stream().anyMatch(account -> counts.getOrDefault(account, 0) > 1))
        .toList();
  }

  private static List<Long> sample(SourceCheck.ReadFile file) {
    var lowest = new TreeSet<Long>();
    long[] limit = {Long.MAX_VALUE};
    KeyLog.read(
        file.keys(),
        hash -> {
          if (hash < limit[0] && lowest.add(hash) && lowest.size() > SAMPLE) {
            limit[0] = requireNonNull(lowest.pollLast());
          }
        });
    return List.copyOf(lowest);
  }

  /** At most one for each file, and one for two files that each repeat the other. */
  List<Problem> warnings() {
    var warnings = new ArrayList<Problem>();
    var named = new HashSet<Set<Integer>>();
    for (int one = 0; one < files.size(); one++) {
      int[] shared = new int[files.size()];
      samples
          .get(one)
          .forEach(
              hash -> requireNonNull(holders.get(hash)).stream().forEach(other -> shared[other]++));
      for (int other = 0; other < files.size(); other++) {
        if (other != one
            && isMostly(shared[other], shared[one])
            && !areOfTwoMarkets(files.get(one).file(), files.get(other).file())) {
          if (named.add(Set.of(one, other))) {
            warnings.add(
                warning(
                    files.get(one).file(), files.get(other).file(), shared[other], shared[one]));
          }
          break;
        }
      }
    }
    return warnings;
  }

  static boolean isMostly(int shared, int sampled) {
    return shared >= FEWEST_SHARED && 10 * shared >= 9 * sampled;
  }

  private boolean areOfTwoMarkets(DayFile one, DayFile other) {
    Market market = settings.source(one.pathWithinDay()).market();
    Market otherMarket = settings.source(other.pathWithinDay()).market();
    return market != null && otherMarket != null && market != otherMarket;
  }

  private static Problem warning(DayFile file, DayFile other, int shared, int sampled) {
    String part =
        sampled < SAMPLE
            ? shared + " of the " + sampled
            : "about " + 100 * shared / sampled + "% of the";
    String rows = file.role() == FileRole.ACTIVITY ? " trades in " : " positions in ";
    return Problem.warning(
        Problem.Kind.SUSPECT_FILE,
        file.name(),
        0,
        part
            + rows
            + file.name()
            + " are also in "
            + other.name()
            + ", and the two were added up. If one corrects the other, remove the earlier, or set \"resends: latest\" for them under \"sources\"");
  }
}
