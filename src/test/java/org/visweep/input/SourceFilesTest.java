package org.visweep.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceFilesTest {
  @ParameterizedTest
  @CsvSource({
    "jobs/a.yaml, data/m.csv, jobs/data/m.csv",
    "jobs/a.yaml, hdfs:///m.csv, hdfs:///m.csv",
    "12:30/a.yaml, m.csv, 12:30/m.csv",
    "hdfs:///jobs/a.yaml, data\\m.csv, hdfs:///jobs/data/m.csv",
    "hdfs:///jobs/a.yaml, /data/m.csv, hdfs:///data/m.csv",
    "hdfs://name:8020/jobs/a.yaml, /m.csv, hdfs://name:8020/m.csv",
    "s3a://bucket/a.yaml, ../m.csv, s3a://bucket/../m.csv",
    "s3a://bucket/a.yaml, file:///m.csv, file:///m.csv",
    "file:/jobs/a.yaml, /m.csv, file:/m.csv"
  })
  void aPathInAJobLiesOnTheJobsFileSystem(String job, String path, String resolved) {
    assertThat(SourceFiles.at(job, LocalDisk::new).resolve(path)).isEqualTo(resolved);
  }
}
