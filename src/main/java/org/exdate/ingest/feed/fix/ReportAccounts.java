package org.exdate.ingest.feed.fix;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.source.AccountParts;
import org.jspecify.annotations.Nullable;

/**
 * Names the account of each report, and notices when the default puts several customers into one.
 */
final class ReportAccounts {
  /** The clearing firm, and the position account. */
  private static final Set<String> FIRM = Set.of("4", "38");

  private static final Set<String> CUSTOMER = Set.of("24");

  private final @Nullable AccountParts chosen;
  private final boolean fieldFirst;
  private final Map<String, String> customers = new HashMap<>();
  private boolean warned;

  /** With {@code fieldFirst}, the report's own account field wins over its parties. */
  ReportAccounts(@Nullable AccountParts chosen, boolean fieldFirst) {
    this.chosen = chosen;
    this.fieldFirst = fieldFirst;
  }

  String of(PositionReport report) {
    String field = report.field(ReportField.ACCOUNT);
    if (chosen != null) {
      return Stream.of(report.parties(chosen.roles()), chosen.accountField() ? field : "")
          .filter(part -> !part.isEmpty())
          .collect(Collectors.joining("/"));
    }
    String firm = fieldFirst && !field.isEmpty() ? field : report.parties(FIRM);
    return !firm.isEmpty() ? firm : !field.isEmpty() ? field : report.firstParty(CUSTOMER);
  }

  void check(PositionReport report, RawRowSink rows) {
    String customer = report.firstParty(CUSTOMER);
    String setting = customer.isEmpty() ? "account" : "24";
    customer = customer.isEmpty() ? report.field(ReportField.ACCOUNT) : customer;
    String account = of(report);
    if (chosen == null && !warned && !customer.isEmpty() && !customer.equals(account)) {
      String other = customers.putIfAbsent(account, customer);
      if (other != null && !other.equals(customer)) {
        warned = true;
        rows.warn(
            report.line(),
            "the customers' accounts "
                + other
                + " and "
                + customer
                + " are both read as "
                + account
                + "; to keep them apart give the source \"account-from: "
                + setting
                + "\", or else name the roles that count, as in \"account-from: [4, 38]\"");
      }
    }
  }
}
