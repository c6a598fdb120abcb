package org.visweep.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AlignedBlockTest {
  @Test
  void theNumbersStayWhenTheGarbageCollectorMovesThem() {
    Random random = new Random(1);
    List<AlignedBlock> blocks = new ArrayList<>();
    List<double[]> numbers = new ArrayList<>();
    List<Integer> starts = new ArrayList<>();
    for (int length = 1; length <= 200; length++) {
      AlignedBlock block = new AlignedBlock(length);
      int start = block.align();
      double[] own = random.doubles(length).toArray();
      System.arraycopy(own, 0, block.values, start, length);
      blocks.add(block);
      numbers.add(own);
      starts.add(start);
    }

    System.gc();

    Set<Integer> shifts = new HashSet<>();
    for (int i = 0; i < blocks.size(); i++) {
      int start = blocks.get(i).align();
      shifts.add(Integer.signum(start - starts.get(i)));
      assertThat(Arrays.copyOfRange(blocks.get(i).values, start, start + i + 1))
          .isEqualTo(numbers.get(i));
    }
    assertThat(shifts).as("some have been shifted each way").contains(-1, 1);
  }
}
