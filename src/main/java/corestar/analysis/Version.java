package corestar.analysis;

import java.util.ResourceBundle;

/** The version that results carry. */
public final class Version {

  private Version() {}

  /** Of CoreStar itself, as the build states it. */
  public static String current() {
    return ResourceBundle.getBundle("corestar.analysis.version").getString("version");
  }
}
