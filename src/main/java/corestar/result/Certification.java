package corestar.result;

import static corestar.numbers.Numbers.inWords;
import static corestar.numbers.Numbers.tidy;

import corestar.analysis.Findings;
import corestar.analysis.Table;
import corestar.certificate.Certificate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A certificate, with what the independent checker finds that it proves.
 *
 * @param uncertified how far the run's own lower bound is above the certified one
 */
public record Certification(
    Certificate certificate, double certifiedBound, boolean provesOptimal, double uncertified)
    implements Findings {
  @Override
  public Map<String, Object> figures() {
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("lowerBound", tidy(certifiedBound));
    figures.put("provesOptimal", provesOptimal);
    figures.put("uncertified", tidy(uncertified));
    figures.put("cuts", certificate.cuts().size());
    return Map.of("certificate", figures);
  }

  @Override
  public List<Table> tables() {
    return List.of();
  }

  @Override
  public List<String> sentences() {
    if (provesOptimal) {
      return List.of(
          "The certificate alone proves that it is optimal; corestar verify checks that.");
    }
    String certified =
        "The certificate alone proves that no answer costs less than %s; corestar verify checks that."
            .formatted(inWords(certifiedBound));
    return uncertified > 0
        ? List.of(
            certified,
            "The rest of the bound, %s, comes from reductions and branching, which it does not cover."
                .formatted(inWords(uncertified)))
        : List.of(certified);
  }
}
