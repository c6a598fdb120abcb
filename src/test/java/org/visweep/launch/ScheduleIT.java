package org.visweep.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped crontab, run as cron runs it: by {@code /bin/sh}, with its own variables alone. */
class ScheduleIT {
  /** From 8 to a residual of 1/16, a slope of 1 takes 7 iterations, and one of 1/2 takes 15. */
  private static final String JOB =
      """
      problems: {name: affine, M: m.csv, start: 8}
      methods: [{name: projected-gradient, lambda: 0.5}%s]
      stop: {tolerance: 0.0625}
      figures: profile
      """;

  private static final String BROKEN = ", {name: broken, iterate: 'x_next = x + x[n + 9]'}";

  @TempDir Path folder;

  private static List<String> crontab() throws Exception {
    return Files.readAllLines(Path.of("conf/crontab"));
  }

  /** The five fields of the time, and the command. */
  private static String[] entry() throws Exception {
    return crontab().stream()
        .filter(line -> line.matches("\\d.*"))
        .findFirst()
        .orElseThrow()
        .split(" ", 6);
  }

  private Launch night(double slope, String moreMethods, int status) throws Exception {
    Files.writeString(folder.resolve("m.csv"), slope + "\n");
    String job = JOB.formatted(moreMethods);
    Map<String, Object> edits =
        Map.of(
            "JAVA_HOME", System.getProperty("java.home"),
            "VISWEEP", Launch.VISWEEP,
            "JOB", Files.writeString(folder.resolve("my job.yaml"), job),
            "RESULTS", results());
    List<String> variables =
        crontab().stream()
            .filter(line -> line.matches("\\w+=.*"))
            .map(line -> line.replaceFirst("=.*", ""))
            .map(name -> name + "=" + edits.get(name))
            .toList();
    assertThat(entry()[5]).as("cron ends a command at a percent sign").doesNotContain("%");
    String quick = "JAVA_OPTS=-XX:TieredStopAtLevel=1";
    return new Launch(folder, Map.of(), "env", "-i", quick, variables, "/bin/sh", "-c", entry()[5])
        .expect(status);
  }

  private Path results() {
    return folder.resolve("my results");
  }

  /** Makes the latest night lie this many {@code days} back, and returns its new name. */
  private String backdate(int days) throws Exception {
    List<String> nights = Launch.names(results());
    String latest = nights.get(nights.size() - 1);
    String name = LocalDate.parse(latest).minusDays(days).toString();
    Files.move(results().resolve(latest), results().resolve(name));
    return name;
  }

  @Test
  void eachKindOfNightHasItsExitStatus() throws Exception {
    assertThat(night(1, "", 0).out()).contains("no earlier complete night");

    String beforeAMissedNight = backdate(5);
    assertThat(night(1, "", 0).out())
        .contains("Compared with " + beforeAMissedNight, "0 regressed", "1 unchanged");

    backdate(2);
    assertThat(night(1, BROKEN, 1).out()).contains("0 regressed", "1 added");

    backdate(1);
    assertThat(night(0.5, BROKEN, 3).out()).contains("1 regressed");
    assertThat(Launch.names(results())).hasSize(4);
  }

  @Test
  void theHourOfBothSchedulesComesOnceEachNightInEveryTimeZone() throws Exception {
    LocalTime time = LocalTime.of(Integer.parseInt(entry()[1]), Integer.parseInt(entry()[0]));
    List<LocalDate> days = LocalDate.of(2026, 1, 1).datesUntil(LocalDate.of(2030, 1, 1)).toList();

    assertThat(Path.of("conf/visweep.timer")).content().contains("OnCalendar=*-*-* " + time);
    assertThat(ZoneId.getAvailableZoneIds())
        .allMatch(
            zone ->
                days.stream()
                    .allMatch(
                        day ->
                            ZoneId.of(zone).getRules().getValidOffsets(day.atTime(time)).size()
                                == 1));
  }
}
