package org.exdate.console.page;

import java.util.List;
import java.util.stream.Stream;
import org.exdate.app.notices.TermsForm;
import org.exdate.console.view.Show;
import org.exdate.domain.contract.Market;
import org.exdate.domain.terms.ClassKind;

/** What the form of terms says beside a key of a YAML notice. */
public final class TermHints {
  static final TermHints ALL = new TermHints();

  private TermHints() {}

  public String label(String list, String key) {
    return switch (key) {
      case "notice" -> "Number";
      case "symbol" -> list.equals("shares") ? "Ticker held" : "Root";
      case "new_symbol" -> list.equals("shares") ? "Ticker received" : "New root";
      case "position_factor" -> "Contracts, times";
      case "effective" -> list.equals("notice") ? "Effective date" : "Its own date";
      case "gives" -> "Shares received";
      case "per" -> "For every";
      case "added" -> "Adds to the old shares";
      default -> new Show().heading(key);
    };
  }

  public String example(String key) {
    return switch (key) {
      case "effective", "issued", "payable", "last_expiry" -> "YYYY-MM-DD";
      case "new_symbol", "multiplier" -> "unchanged";
      case "position_factor", "gives", "per" -> "1";
      case "strike_change" -> "none, or as / 2 or x 0.5";
      case "deliverable" -> "unchanged, or as 100 ABC + cash in lieu of 0.5 XYZ + 12.5 USD";
      default -> "";
    };
  }

  /** The values to offer; none for a field of free text. */
  public List<String> choices(String key) {
    return switch (key) {
      case "market" -> Stream.of(Market.values()).map(Market::name).toList();
      case "kind" -> Stream.of(ClassKind.values()).map(ClassKind::toString).toList();
      case "status" -> List.of("ready", "anticipated", "no-adjustment");
      case "added", "cancels_orders", "has_ticker", "reissue", "follow_up" ->
          List.of("true", "false");
      default -> List.of();
    };
  }

  public String words(String choice) {
    return switch (choice) {
      case "true" -> "yes";
      case "false" -> "no";
      default -> choice;
    };
  }

  public boolean isWide(TermsForm.Field field) {
    return List.of("subject", "deliverable", "price_formula", "amends").contains(field.key())
        || field.lines()
        || field.value().length() > 22;
  }

  /** Keys of the head that place a notice among its reissues, which few people need to see. */
  public boolean isTuckedAway(TermsForm.Field field) {
    return List.of("format", "issued", "event", "reissue", "follow_up", "old_symbols", "remarks")
        .contains(field.key());
  }

  public boolean tucksAway(TermsForm.Part part) {
    return part.fields().stream().anyMatch(this::isTuckedAway);
  }

  public long rows(TermsForm.Field field) {
    return Math.min(6, field.value().lines().mapToLong(line -> 1 + line.length() / 90).sum());
  }
}
