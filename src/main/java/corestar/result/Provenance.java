package corestar.result;

import corestar.analysis.Version;
import java.util.Map;
import java.util.Optional;

/**
 * The run that gave a result.
 *
 * @param version of CoreStar
 * @param arguments of the front end itself, which the summary lists after the request's options
 * @param fixed what is shown in place of a report that cannot be made anew
 */
public record Provenance(
    String version, double seconds, Map<String, String> arguments, Optional<FixedReport> fixed) {

  /** Of a run of this release. */
  public static Provenance of(double seconds) {
    return new Provenance(Version.current(), seconds, Map.of(), Optional.empty());
  }
}
