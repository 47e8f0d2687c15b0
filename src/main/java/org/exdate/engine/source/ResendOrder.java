package org.exdate.engine.source;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** Orders a source's files as a person would: north, north-v9, north-v10. */
final class ResendOrder {
  // ".csv", ".csv.gz", but not the ".29" of a date or the ".v2" of a version
  private static final Pattern EXTENSION =
      Pattern.compile("(?:\\.(?!v\\d)[a-z][a-z0-9]{0,4})?(?:\\.gz|\\.zip)?$");

  /** A whole number without its leading zeros, or any other character. */
  private static final Pattern PART = Pattern.compile("0*(\\d+)|.", Pattern.DOTALL);

  private ResendOrder() {}

  static int compare(String onePath, String otherPath) {
    int order = byParts(stem(onePath), stem(otherPath));
    order = order != 0 ? order : byParts(onePath, otherPath);
    return order != 0 ? order : onePath.compareTo(otherPath);
  }

  private static String stem(String path) {
    return EXTENSION
        .matcher(path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT))
        .replaceFirst("");
  }

  private static int byParts(String one, String other) {
    return Arrays.compare(parts(one), parts(other));
  }

  /** A number stands behind its length, so that as texts the smaller comes first. */
  private static String[] parts(String name) {
    return PART.matcher(name)
        .results()
        .map(
            part ->
                part.group(1) == null
                    ? part.group()
                    : "0" + (char) part.group(1).length() + part.group(1))
        .toArray(String[]::new);
  }
}
