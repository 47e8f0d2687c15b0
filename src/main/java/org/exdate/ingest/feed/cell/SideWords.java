package org.exdate.ingest.feed.cell;

import org.jspecify.annotations.Nullable;

/** The words in which files say long or short, and buy or sell. */
public final class SideWords {
  private SideWords() {}

  /** 1 for long, -1 for short, 0 for a blank, and null for any other word. */
  public static @Nullable Integer sign(String side) {
    return switch (side.equals("+") || side.equals("-") ? side : NameNormalizer.key(side)) {
      case "" -> 0;
      case "+",
          "l",
          "long",
          "b",
          "buy",
          "bought",
          "bot",
          "bto",
          "btc",
          "buytoopen",
          "buytoclose",
          "buytocover" ->
          1;
      case "-",
          "s",
          "sh",
          "short",
          "sell",
          "sold",
          "sld",
          "sto",
          "stc",
          "selltoopen",
          "selltoclose",
          "sellshort",
          "written" ->
          -1;
      default -> null;
    };
  }
}
