package org.exdate.engine.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.exdate.domain.position.PositionBatch;

class AccountSetTest {
  @Property(seed = "13", tries = 20)
  void numbersAccountsInOrderOfFirstSightHoweverTheyCome(@ForAll Random random) {
    var set = new AccountSet();
    var expected = new LinkedHashMap<String, Integer>();
    var batch = new PositionBatch();
    var numbers = new int[PositionBatch.CAPACITY];
    for (int round = 0; round < 5; round++) {
      var text = new StringBuilder();
      var wanted = new int[PositionBatch.CAPACITY];
      for (batch.size = 0; batch.size < wanted.length; batch.size++) {
        String account =
            "ACCOUNT-".repeat(random.nextInt(3))
                + (random.nextInt(50) == 0 ? "" : random.nextInt(200));
        batch.accountStart[batch.size] = text.length();
        batch.accountEnd[batch.size] = text.append(account).length();
        wanted[batch.size] = expected.computeIfAbsent(account, first -> expected.size());
      }
      batch.bytes = (text + " ".repeat(Long.BYTES)).getBytes(UTF_8);
      set.number(batch, numbers);
      assertThat(numbers).isEqualTo(wanted);
    }
    expected.forEach((account, number) -> assertThat(set.numberOf(account)).isEqualTo(number));
    assertThat(set.names()).containsExactlyElementsOf(expected.keySet());
  }
}
