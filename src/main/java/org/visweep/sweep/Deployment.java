package org.visweep.sweep;

/** How this process was started, as {@code spark-submit} tells it. Asking loads none of Spark. */
public final class Deployment {
  private Deployment() {}

  /** Whether {@code spark-submit} started it. */
  public static boolean isSubmitted() {
    return System.getProperty("spark.submit.deployMode") != null;
  }

  /** Whether it runs on a machine of the cluster, in a scratch folder: cluster deploy mode. */
  public static boolean isInCluster() {
    return "cluster".equals(System.getProperty("spark.submit.deployMode"))
        || Boolean.getBoolean("spark.kubernetes.submitInDriver");
  }

  /** Whether a standalone worker starts it again after every exit status but 0. */
  public static boolean isSupervised() {
    return isInCluster() && Boolean.getBoolean("spark.driver.supervise");
  }
}
