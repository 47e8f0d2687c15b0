package org.exdate.console.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;

class GuessLimiterTest {
  private Instant now = Instant.parse("2021-03-01T09:00:00Z");
  private final GuessLimiter limiter = new GuessLimiter(() -> now);

  @Test
  void aNameAllowsAboutOneGuessAMinuteFromAnywhere() {
    var admitted = new ArrayList<Integer>();
    for (int second = 0; second < 200; second++, now = now.plusSeconds(1)) {
      if (limiter.admit("ann", "address " + second)) {
        admitted.add(second);
      }
    }
    assertThat(admitted).containsExactly(0, 1, 2, 3, 4, 9, 19, 39, 79, 139, 199);
  }

  @Test
  void anAddressCannotTryManyNamesThoughItKnowsOnePassword() {
    int admitted = 0;
    for (int name = 0; name < 100; name++) {
      admitted += limiter.admit("user" + name, "there") ? 1 : 0;
      if (limiter.admit("own", "there")) {
        limiter.wasRight("own", "there");
      }
    }
    assertThat(admitted).isEqualTo(30);
    assertThat(limiter.admit("user0", "elsewhere")).isTrue();
  }

  @Test
  void anOfficeThatSlipsAndThenSignsInIsNeverSlowed() {
    for (int person = 0; person < 100; person++) {
      assertThat(limiter.admit("user" + person, "office")).as("the slip").isTrue();
      assertThat(limiter.admit("user" + person, "office")).as("the next try").isTrue();
      limiter.wasRight("user" + person, "office");
    }
  }
}
