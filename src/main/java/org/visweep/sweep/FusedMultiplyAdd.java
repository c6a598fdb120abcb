package org.visweep.sweep;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/**
 * Products use {@link Math#fma}, which Java emulates with {@code BigDecimal} if the processor lacks
 * the instruction.
 */
public final class FusedMultiplyAdd {
  private FusedMultiplyAdd() {}

  /** What to tell the user if this process has no such instruction. */
  public static Optional<String> warning() {
    return isEmulated()
        ? Optional.of(
            "warning: Java finds no fused multiply-add (FMA) on this processor, so products with"
                + " matrices take hundreds of times as long, with the same results; give a virtual"
                + " machine its host's processor type, and use a Java built for this processor")
        : Optional.empty();
  }

  private static boolean isEmulated() {
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return jvm != null && jvm.getVMOption("UseFMA").getValue().equals("false");
    } catch (IllegalArgumentException notHotSpot) {
      return false;
    }
  }
}
