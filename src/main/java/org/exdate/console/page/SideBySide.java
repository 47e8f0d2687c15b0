package org.exdate.console.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Holders;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.position.PositionKey;
import org.exdate.report.table.ShownText;
import org.exdate.support.text.EnglishText;
import org.jspecify.annotations.Nullable;

/** One fact of a break, as the broker and the clearer have it. */
public record SideBySide(String fact, String broker, String clearing, boolean differs) {

  static List<SideBySide> of(TrackedBreak tracked) {
    Break found = tracked.found();
    PositionKey broker = found.brokerKey();
    PositionKey clearing =
        found.clearingSource().isEmpty() && found.clearingQuantity().signum() == 0
            ? null
            : found.key();
    var facts = new ArrayList<SideBySide>();
    BiConsumer<String, Function<PositionKey, @Nullable Object>> compare =
        (fact, value) -> {
          String one = broker == null ? "" : Objects.toString(value.apply(broker), "");
          String other = clearing == null ? "" : Objects.toString(value.apply(clearing), "");
          facts.add(
              new SideBySide(
                  fact, one, other, !one.isEmpty() && !other.isEmpty() && !one.equals(other)));
        };
    Holders holders = tracked.holders();
    facts.add(
        new SideBySide(
            "Source",
            String.join(", ", holders.brokers()),
            String.join(", ", holders.clearers()),
            false));
    compare.accept("Account", PositionKey::account);
    if (broker != null && !holders.brokerAccounts().equals(List.of(broker.account()))) {
      facts.add(
          new SideBySide(
              "Filed as account", String.join(", ", holders.brokerAccounts()), "", false));
    }
    compare.accept("Symbol", key -> key.series().root());
    compare.accept(
        "Expiry",
        key ->
            key.series().knownExpiry() != null ? key.series().knownExpiry() : key.series().month());
    compare.accept(
        "Put or call",
        key -> key.series().putCall() == null ? null : EnglishText.of(key.series().putCall()));
    compare.accept("Strike", key -> Decimals.text(key.series().strike()));
    compare.accept("Version", key -> key.series().version());
    facts.add(new SideBySide("Open order", found.order(), "", false));
    found
        .disputed()
        .forEach(one -> facts.add(new SideBySide(one.fact(), one.broker(), one.clearing(), true)));
    facts.add(
        new SideBySide(
            "Quantity",
            broker == null ? "None" : ShownText.of(found.brokerQuantity(), 0),
            clearing == null ? "None" : ShownText.of(found.clearingQuantity(), 0),
            found.difference().signum() != 0));
    facts.removeIf(fact -> fact.fact.equals("Quantity") && !found.order().isEmpty());
    facts.removeIf(fact -> fact.broker.isEmpty() && fact.clearing.isEmpty());
    return facts;
  }
}
