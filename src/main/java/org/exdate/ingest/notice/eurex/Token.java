package org.exdate.ingest.notice.eurex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.domain.terms.ClassKind;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/**
 * A label, a product code or a figure. Each author at Eurex words a notice differently, so it is
 * read as a row of these, and all else is plain words.
 */
record Token(TokenType type, TextMatch match) {
  private static final Pattern ANY_CHARACTER = Pattern.compile("(?s).");
  private static final List<TokenType> TYPES = List.of(TokenType.values());

  static List<Token> allIn(TextSpan text) {
    var tokens = new ArrayList<Token>();
    TextSpan rest = text;
    while (!rest.isEmpty()) {
      Optional<Token> token = opening(rest);
      token.ifPresent(tokens::add);
      rest =
          (token.isPresent() ? token.get().match : rest.opening(ANY_CHARACTER).orElseThrow())
              .rest();
    }
    return tokens;
  }

  private static Optional<Token> opening(TextSpan text) {
    for (TokenType type : TYPES) {
      Optional<TextMatch> match = text.opening(type.pattern());
      if (match.isPresent()) {
        return Optional.of(new Token(type, match.get()));
      }
    }
    return Optional.empty();
  }

  boolean is(TokenType... types) {
    return Arrays.asList(types).contains(type);
  }

  TextSpan words() {
    return match.words();
  }

  String text() {
    return match.text(0);
  }

  int line() {
    return words().line();
  }

  Figure figure() {
    return Figure.of(words());
  }

  /** The kind of contract that it names, if it is such a label. */
  Optional<ClassKind> kind() {
    return switch (type) {
      case OPTION -> Optional.of(ClassKind.OPTION);
      case FUTURE -> Optional.of(ClassKind.FUTURE);
      case DIVIDEND_FUTURE -> Optional.of(ClassKind.DIVIDEND_FUTURE);
      default -> Optional.empty();
    };
  }
}
