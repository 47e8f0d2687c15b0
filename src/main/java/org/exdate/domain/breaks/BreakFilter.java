package org.exdate.domain.breaks;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.exdate.domain.position.PositionKey;
import org.jspecify.annotations.Nullable;

/**
 * Which breaks are wanted. All conditions must hold, and a null one always does.
 *
 * @param minAge in business days
 * @param owner empty for those without one
 * @param account the clearer's or the broker's own
 * @param source the name of a source on either side
 * @param notice a notice's number
 */
public record BreakFilter(
    int minAge,
    @Nullable String owner,
    @Nullable String account,
    @Nullable Cause cause,
    @Nullable BreakStatus status,
    @Nullable String source,
    @Nullable String notice)
    implements Predicate<BreakView> {
  public static final BreakFilter ALL = new BreakFilter(0, null, null, null, null, null, null);

  public static BreakFilter ofSource(String source) {
    return new BreakFilter(0, null, null, null, null, source, null);
  }

  public BreakFilter withStatus(BreakStatus wanted) {
    return new BreakFilter(minAge, owner, account, cause, wanted, source, notice);
  }

  @Override
  public boolean test(BreakView row) {
    Break found = row.tracked().found();
    return row.age() >= minAge
        && (cause == null || cause == found.cause())
        && (status == null || status == row.handling().status())
        && (owner == null || owner.equalsIgnoreCase(row.handling().owner()))
        && (account == null
            || (isIn(found, account) || row.tracked().holders().brokerAccounts().contains(account)))
        && (source == null || row.tracked().holders().includes(source))
        && (notice == null || lists(found.notice(), notice));
  }

  private static boolean isIn(Break found, String account) {
    PositionKey broker = found.brokerKey();
    return account.equals(found.key().account())
        || (broker != null && account.equals(broker.account()));
  }

  private static boolean lists(String joined, String wanted) {
    return Stream.of(joined.split("; ")).anyMatch(wanted.strip()::equalsIgnoreCase);
  }
}
