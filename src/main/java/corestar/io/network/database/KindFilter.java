package corestar.io.network.database;

import static corestar.numbers.Numbers.count;

import corestar.io.network.ReadOption;
import corestar.io.network.Reading;

/** Keeps the physical or the genetic interactions of a database, and counts the others. */
final class KindFilter {
  private final Reading reading;
  private final boolean wantsGenetic;
  private final boolean wantsAll;
  private int leftOut;

  KindFilter(Reading reading) {
    this.reading = reading;
    this.wantsGenetic = reading.options().is(ReadOption.INTERACTIONS, "genetic");
    this.wantsAll = reading.options().is(ReadOption.INTERACTIONS, "all");
  }

  boolean keeps(boolean genetic) {
    boolean keeps = wantsAll || genetic == wantsGenetic;
    leftOut += keeps ? 0 : 1;
    return keeps;
  }

  void report() {
    if (leftOut > 0) {
      String others = count(leftOut, (wantsGenetic ? "physical" : "genetic") + " interaction");
      reading.file().warn("Left out " + others + "; --interactions all keeps them.");
    }
  }
}
