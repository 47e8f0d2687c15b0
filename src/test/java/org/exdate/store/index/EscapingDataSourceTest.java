package org.exdate.store.index;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class EscapingDataSourceTest {
  @Provide
  Arbitrary<String> oddText() {
    return Arbitraries.of("\0", "\uFDD0", "\uD83D", "\uDE00", "0000", "0024", "$", "\\", "é")
        .list()
        .ofMaxSize(8)
        .map(pieces -> String.join("", pieces));
  }

  @Property(seed = "8")
  void anyTextComesBackThroughUtf8WithoutNul(@ForAll("oddText") String text) {
    String stored = new String(EscapingDataSource.escape(text).getBytes(UTF_8), UTF_8);

    assertThat(stored).doesNotContain("\0");
    assertThat(EscapingDataSource.unescape(stored)).isEqualTo(text);
  }

  @Example
  void ordinaryTextIsStoredAsItIs() {
    assertThat(EscapingDataSource.escape("Zoë \\0 $1 \uD83D\uDE00"))
        .isEqualTo("Zoë \\0 $1 \uD83D\uDE00");
  }
}
