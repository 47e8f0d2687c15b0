package org.exdate.ingest.feed.swift;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.ingest.content.Content;

/** The pages of each account's statement, which must all be there, and once. */
final class Mt535Pages {
  // "1/ONLY", "00002/MORE"
  private static final Pattern PAGE = Pattern.compile("(\\d{1,5})/(ONLY|MORE|LAST)");

  private final Content content;
  private final Map<String, Statement> byAccount = new LinkedHashMap<>();

  private static final class Statement {
    final String date;
    final long line;

    /** The sender's reference of each page. */
    final TreeMap<Integer, String> references = new TreeMap<>();

    int last;

    Statement(String date, long line) {
      this.date = date;
      this.line = line;
    }
  }

  Mt535Pages(Content content) {
    this.content = content;
  }

  /** False for a page that was sent again. */
  boolean add(long line, String account, String date, String page, String reference) {
    Matcher parts = PAGE.matcher(page);
    if (!parts.matches()) {
      throw content.cannotRead(line, "the statement has no page number (28E) such as 1/ONLY");
    }
    int number = Integer.parseInt(parts.group(1));
    Statement statement = byAccount.computeIfAbsent(account, name -> new Statement(date, line));
    String earlier = statement.references.putIfAbsent(number, reference);
    if (!statement.date.equals(date)
        || (earlier != null && (reference.isEmpty() || !earlier.equals(reference)))) {
      throw content.cannotRead(
          line,
          "this is a second statement of account "
              + account
              + ", after that of line "
              + statement.line
              + "; keep one");
    }
    if (!parts.group(2).equals("MORE")) {
      statement.last = number;
    }
    return earlier == null;
  }

  void checkComplete() {
    if (byAccount.isEmpty()) {
      throw content.cannotRead(
          "the file holds SWIFT messages, but no statement of holdings (MT535)");
    }
    byAccount.forEach(
        (account, statement) -> {
          if (statement.last != statement.references.size()
              || statement.last != statement.references.lastKey()) {
            throw content.cannotRead(
                statement.line,
                "the statement of account "
                    + account
                    + " lacks pages: the file has "
                    + statement.references.keySet()
                    + (statement.last == 0 ? ", and more follow" : " of " + statement.last)
                    + "; put them all in one file");
          }
        });
  }
}
