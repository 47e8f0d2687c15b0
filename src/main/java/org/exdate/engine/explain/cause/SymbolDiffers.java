package org.exdate.engine.explain.cause;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.Side;
import org.exdate.engine.explain.proof.CandidateMatch;
import org.exdate.engine.explain.proof.DiagnosedPositions;
import org.exdate.engine.explain.proof.Diagnosis;
import org.exdate.engine.explain.proof.Fix;
import org.exdate.engine.explain.proof.Likeness;
import org.exdate.engine.explain.proof.Rebooking;
import org.exdate.engine.explain.proof.SidePosition;
import org.exdate.engine.explain.proof.UnmatchedPositions;

/** The same position, under two spellings of a root: BRK/B and BRKB. */
public record SymbolDiffers() implements Diagnosis {
  private static final Pattern MARKS = Pattern.compile("[^\\p{L}\\d]");

  /** Where only the amounts differ, the positions get a hint. */
  public static List<CandidateMatch> candidates(UnmatchedPositions unmatched) {
    Map<String, List<String>> spellings = spellings(unmatched);
    var diagnosis = new SymbolDiffers();
    var candidates = new ArrayList<CandidateMatch>();
    unmatched
        .open(Side.BROKER)
        .filter(broker -> !broker.agrees())
        .forEach(
            broker -> {
              Series series = broker.series();
              for (String root : spellings.getOrDefault(series.root(), List.of())) {
                SidePosition clearing =
                    unmatched.find(Side.CLEARING, broker.key().withSeries(series.withRoot(root)));
                if (root.equals(series.root())
                    || clearing == null
                    || !clearing.isOpen()
                    || clearing.agrees()) {
                  continue;
                }
                CandidateMatch pair = CandidateMatch.of(diagnosis, broker, clearing);
                if (broker.isSameAmountAs(clearing)) {
                  candidates.add(pair);
                } else if (broker.isSameKindAs(clearing)) {
                  pair.hint(Likeness.Doubt.AMOUNTS);
                }
              }
            });
    return candidates;
  }

  /** For each root that is spelled in several ways, all of them. */
  private static Map<String, List<String>> spellings(UnmatchedPositions unmatched) {
    Map<String, List<String>> byLetters =
        unmatched
            .broken()
            .map(position -> position.series().root())
            .distinct()
            .collect(Collectors.groupingBy(root -> MARKS.matcher(root).replaceAll("")));
    var spellings = new HashMap<String, List<String>>();
    for (List<String> roots : byLetters.values()) {
      if (roots.size() > 1) {
        roots.forEach(root -> spellings.put(root, roots));
      }
    }
    return spellings;
  }

  @Override
  public Cause cause() {
    return Cause.SYMBOL_DIFFERS;
  }

  @Override
  public String explanation(DiagnosedPositions diagnosed) {
    return "The position is the same, with its root spelled in two ways.";
  }

  /** The shorter spelling is kept, since notices print a root without marks. */
  @Override
  public Fix fix(Rebooking rebook) {
    String broker = rebook.positions().broker().get(0).key().series().root();
    String clearing = rebook.positions().key().series().root();
    boolean keepBrokers = broker.length() < clearing.length();
    return Fix.withoutBookings(
        "Book nothing. If the two are one root, add \""
            + (keepBrokers ? clearing : broker)
            + "\": \""
            + (keepBrokers ? broker : clearing)
            + "\" under symbols in the settings, and run the day again.");
  }
}
