package corestar.result;

import corestar.analysis.Version;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The run that gave a result.
 *
 * @param version of CoreStar
 * @param earlier the words of a result that was stored by release 1.0.0 or 1.1.0
 */
public record Provenance(String version, double seconds, Optional<EarlierReport> earlier) {
  /**
   * Those releases kept no scores, and some of their methods were not today's. So their summary and
   * prose cannot be made anew, and are shown as they were written.
   */
  public record EarlierReport(
      String status, Map<String, Object> summary, List<String> sentences, String methods) {}

  /** Of a run of this release. */
  public static Provenance of(double seconds) {
    return new Provenance(Version.current(), seconds, Optional.empty());
  }
}
