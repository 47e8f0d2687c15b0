package org.exdate.ingest.feed.source;

import java.util.HashSet;
import java.util.Set;
import org.exdate.support.yaml.YamlValue;

/**
 * What makes up the account of a FIX or FIXML report: the setting {@code account-from}.
 *
 * @param roles the roles of the parties that count
 * @param accountField whether tag 1, or {@code Acct}, follows them
 */
public record AccountParts(Set<String> roles, boolean accountField) {
  private static final String FIELD = "account";

  static AccountParts from(YamlValue yaml) {
    var parts = new HashSet<String>();
    for (YamlValue item : yaml.items()) {
      if (!item.text().matches(FIELD + "|[1-9]\\d{0,3}")) {
        throw item.wrong("expected a party's role, such as 24, or the word " + FIELD);
      }
      parts.add(item.text());
    }
    if (parts.isEmpty()) {
      throw yaml.wrong("expected at least one party's role, or the word " + FIELD);
    }
    boolean accountField = parts.remove(FIELD);
    return new AccountParts(Set.copyOf(parts), accountField);
  }
}
