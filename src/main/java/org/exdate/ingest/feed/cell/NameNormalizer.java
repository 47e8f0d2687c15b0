package org.exdate.ingest.feed.cell;

import java.text.Normalizer;
import java.util.Locale;

/** Normalises names, so that case, accents and punctuation do not matter when they are compared. */
public final class NameNormalizer {
  private NameNormalizer() {}

  /** In lower case, without accents. */
  public static String unaccented(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return isAscii(lower)
        ? lower
        : Normalizer.normalize(lower, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
  }

  /** {@code Acct. No} is {@code acctno}. */
  public static String key(String text) {
    var key = new StringBuilder();
    String letters = unaccented(text);
    for (int at = 0; at < letters.length(); at++) {
      char c = letters.charAt(at);
      if (Character.isLetterOrDigit(c)) {
        key.append(c);
      }
    }
    return key.toString();
  }

  /** With one spelling for each accented letter. */
  public static String composed(String text) {
    return isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private static boolean isAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) > '~') {
        return false;
      }
    }
    return true;
  }
}
