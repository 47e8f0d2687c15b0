package org.exdate.engine.explain.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Holding;
import org.exdate.domain.terms.AdjustmentStep;
import org.jspecify.annotations.Nullable;

/** Finds the paths that a holding could take through the notices in force. */
public final class AdjustmentPathFinder {
  private final EffectiveNotices effectiveNotices;
  private final RecencyWindow window;
  private final Map<String, List<NoticeEffect>> effects = new HashMap<>();
  private final Map<String, List<AdjustmentPath>> starts = new HashMap<>();
  private final Map<String, List<AdjustmentPath>> remainders = new HashMap<>();

  public AdjustmentPathFinder(EffectiveNotices effectiveNotices, RecencyWindow window) {
    this.effectiveNotices = effectiveNotices;
    this.window = window;
  }

  /** Every sequence of notices, each applied in full, that starts from the holding's contract. */
  public List<AdjustmentPath> from(Holding holding) {
    var paths = new ArrayList<AdjustmentPath>();
    for (AdjustmentPath start :
        touching(holding, starts.computeIfAbsent(holding.key().series().root(), this::startsOf))) {
      AdjustmentPath path = start;
      paths.add(path);
      AdjustableState state = start.applyTo(AdjustableState.of(holding));
      for (NoticeEffect next = after(start.first(), state);
          next != null;
          next = after(next, state)) {
        path = path.then(next);
        paths.add(path);
        state = next.applyTo(state);
      }
    }
    return paths;
  }

  /** The changes that would remain if a notice had been applied to the holding only in part. */
  public List<AdjustmentPath> remaindersFor(Holding holding) {
    return touching(
        holding, remainders.computeIfAbsent(holding.key().series().root(), this::remaindersOf));
  }

  private @Nullable NoticeEffect after(NoticeEffect last, AdjustableState state) {
    if (last.leavesOldHolding()) {
      return null;
    }
    for (NoticeEffect next : effectsOf(state.series().root())) {
      if (next.effective().isAfter(last.effective())
          && !next.leavesOldHolding()
          && next.touches(state.series(), Venue.of(last.market()))) {
        return next;
      }
    }
    return null;
  }

  private List<NoticeEffect> effectsOf(String root) {
    return effects.computeIfAbsent(
        root,
        key ->
            Stream.<NoticeEffect>concat(
                    effectiveNotices.from(root).stream()
                        .map(ContractEffect::new)
                        .filter(ContractEffect::showsInPositions),
                    effectiveNotices.sharesOf(root).stream())
                .sorted(Comparator.comparing(NoticeEffect::effective))
                .toList());
  }

  private List<AdjustmentPath> startsOf(String root) {
    return recent(effectsOf(root).stream());
  }

  private List<AdjustmentPath> remaindersOf(String root) {
    Stream<AdjustmentStep> renamedInto =
        effectiveNotices.into(root).stream().filter(step -> !step.terms().keepsRoot());
    return recent(
        Stream.concat(effectiveNotices.from(root).stream(), renamedInto)
            .flatMap(step -> new ContractEffect(step).remainders().stream()));
  }

  private List<AdjustmentPath> recent(Stream<NoticeEffect> firstEffects) {
    return firstEffects
        .filter(window::admitsAny)
        .map(effect -> new AdjustmentPath(List.of(effect)))
        .toList();
  }

  private static List<AdjustmentPath> touching(Holding holding, List<AdjustmentPath> paths) {
    return paths.isEmpty()
        ? paths
        : paths.stream()
            .filter(path -> path.first().touches(holding.key().series(), holding.venue()))
            .toList();
  }
}
