package corestar.figure.settings;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a panel can show: a cluster, written 1, or a part of one, written 1.2.
 *
 * @param part from 1, or 0 for the whole cluster
 */
public record ModuleId(int cluster, int part) {
  private static final Pattern WRITTEN = Pattern.compile("([1-9]\\d{0,8})(?:\\.([1-9]\\d{0,8}))?");

  public static ModuleId whole(int cluster) {
    return new ModuleId(cluster, 0);
  }

  /** Empty unless the text is of the form 1 or 1.2. */
  public static Optional<ModuleId> parse(String text) {
    Matcher written = WRITTEN.matcher(text.strip());
    if (!written.matches()) {
      return Optional.empty();
    }
    int part = written.group(2) == null ? 0 : Integer.parseInt(written.group(2));
    return Optional.of(new ModuleId(Integer.parseInt(written.group(1)), part));
  }

  public boolean isPart() {
    return part > 0;
  }

  @Override
  public String toString() {
    return cluster + (isPart() ? "." + part : "");
  }
}
