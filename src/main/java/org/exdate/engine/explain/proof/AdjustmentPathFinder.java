package org.exdate.engine.explain.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.exdate.domain.contract.MarketHint;
import org.exdate.domain.position.Holding;
import org.exdate.domain.terms.AdjustmentStep;
import org.jspecify.annotations.Nullable;

/** Finds the routes that a holding could take through the notices in force. */
public final class AdjustmentPathFinder {
  private final EffectiveNotices inForce;
  private final RecencyWindow window;
  private final Map<String, List<NoticeEffect>> effects = new HashMap<>();
  private final Map<String, List<AdjustmentPath>> starts = new HashMap<>();
  private final Map<String, List<AdjustmentPath>> remainders = new HashMap<>();

  public AdjustmentPathFinder(EffectiveNotices inForce, RecencyWindow window) {
    this.inForce = inForce;
    this.window = window;
  }

  /** Every run of whole notices that starts from the holding. */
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

  /** What may be left to do of a notice, if the holding has had a part of it. */
  public List<AdjustmentPath> remaindersFor(Holding holding) {
    return touching(
        holding, remainders.computeIfAbsent(holding.key().series().root(), this::remaindersOf));
  }

  private @Nullable NoticeEffect after(NoticeEffect last, AdjustableState state) {
    if (last.leavesOldHolding()) {
      return null;
    }
    for (NoticeEffect next : changesOf(state.series().root())) {
      if (next.effective().isAfter(last.effective())
          && !next.leavesOldHolding()
          && next.touches(state.series(), MarketHint.of(last.market()))) {
        return next;
      }
    }
    return null;
  }

  private List<NoticeEffect> changesOf(String root) {
    return effects.computeIfAbsent(
        root,
        key ->
            Stream.<NoticeEffect>concat(
                    inForce.from(root).stream()
                        .map(ContractEffect::new)
                        .filter(ContractEffect::showsInPositions),
                    inForce.sharesOf(root).stream())
                .sorted(Comparator.comparing(NoticeEffect::effective))
                .toList());
  }

  private List<AdjustmentPath> startsOf(String root) {
    return recent(changesOf(root).stream());
  }

  private List<AdjustmentPath> remaindersOf(String root) {
    Stream<AdjustmentStep> renamedInto =
        inForce.into(root).stream().filter(step -> !step.terms().keepsRoot());
    return recent(
        Stream.concat(inForce.from(root).stream(), renamedInto)
            .flatMap(step -> new ContractEffect(step).remainders().stream()));
  }

  private List<AdjustmentPath> recent(Stream<NoticeEffect> firstChanges) {
    return firstChanges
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
