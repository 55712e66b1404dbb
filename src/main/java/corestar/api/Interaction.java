package corestar.api;

/**
 * Two proteins that interact.
 *
 * @param score how sure that is, on any scale; NaN for none
 */
public record Interaction(String source, String target, double score) {
  public Interaction(String source, String target) {
    this(source, target, Double.NaN);
  }
}
