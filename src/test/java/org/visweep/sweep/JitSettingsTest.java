package org.visweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.List;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;
import org.visweep.linalg.ChildJvm;

class JitSettingsTest {
  @Test
  void aRunningJvmGetsThemAsDirectives() throws Exception {
    assertThat(ChildJvm.run(Directives.class, List.of()))
        .contains("*Tile.*", "VectorPass*.*", "BackgroundCompilation:false", "-*Tiles.*");
  }

  @Test
  void aJvmThatWasStartedWithThemGetsNoDirectives() throws Exception {
    List<String> options = List.of(JitSettings.before("").split(" "));
    assertThat(ChildJvm.run(Directives.class, options))
        .contains("(default)")
        .doesNotContain("Tile");
  }

  /** Prints the compiler directives that are in force once the settings have been applied. */
  static final class Directives {
    public static void main(String[] arguments) throws JMException {
      JitSettings.applyHere();
      ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
      System.out.println(
          ManagementFactory.getPlatformMBeanServer()
              .invoke(commands, "compilerDirectivesPrint", new Object[0], new String[0]));
    }

    private Directives() {}
  }
}
