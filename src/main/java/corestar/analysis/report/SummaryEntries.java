package corestar.analysis.report;

import corestar.numbers.Numbers;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Collects the figures of an evaluation in order. What has no value, being NaN, is left out. */
public final class SummaryEntries {
  private final Map<String, Object> entries = new LinkedHashMap<>();

  public SummaryEntries put(String key, double value) {
    return Double.isNaN(value) ? this : putAll(Map.of(key, Numbers.measured(value)));
  }

  public SummaryEntries put(String key, String text) {
    return putAll(Map.of(key, text));
  }

  public SummaryEntries put(String key, SummaryEntries group) {
    return group.entries.isEmpty() ? this : putAll(Map.of(key, group.toMap()));
  }

  public SummaryEntries putAll(Map<String, Object> more) {
    entries.putAll(more);
    return this;
  }

  public Map<String, Object> toMap() {
    return Collections.unmodifiableMap(new LinkedHashMap<>(entries));
  }
}
