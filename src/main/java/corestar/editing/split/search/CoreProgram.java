package corestar.editing.split.search;

import corestar.editing.Incumbent;
import corestar.editing.Partition;
import corestar.editing.program.ProgramSearch;
import corestar.editing.split.pricing.CoreColumn;
import corestar.editing.split.pricing.SplitWeights;
import corestar.mip.Program;
import corestar.mip.Row;
import corestar.mip.Separator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The integer program that chooses among listed cores. It holds every partition into them that
 * saves more than the prices less a slack. Variable i chooses core i. A node's choice of periphery
 * has a variable for each attachment on offer, whichever core offers it.
 *
 * <p>SCIP's tolerances are relative, so the objective is kept small: a variable pays the prices of
 * the nodes that it covers, and their sum comes off the constant. What is left is the loss against
 * the prices. They are rounded down for this, so that whole costs stay whole.
 */
final class CoreProgram {
  private final Incumbent incumbent;
  private final List<CoreColumn> cores;
  private final double[] prices;

  private final Program program = new Program();

  CoreProgram(
      Incumbent incumbent,
      SplitWeights weights,
      List<CoreColumn> cores,
      double[] prices,
      double slack) {
    this.cores = cores;
    this.prices = prices;

    this.incumbent = incumbent;
    List<Row.Sum> cover = new ArrayList<>();
    List<Map<Double, Row.Sum>> offers = new ArrayList<>();
    for (int v = 0; v < prices.length; v++) {
      cover.add(Row.sum());
      offers.add(new TreeMap<>());
    }
    program.addConstant(
        weights.total() - IntStream.range(0, prices.length).mapToDouble(this::charge).sum());
    cores.forEach(core -> addCore(core, slack + core.profit(prices), cover, offers));
    for (int v = 0; v < prices.length; v++) {
      for (Map.Entry<Double, Row.Sum> offer : offers.get(v).entrySet()) {
        int taken = program.addBinary(charge(v) - offer.getKey());
        program.add(offer.getValue().minus(taken).atLeast(0));
        cover.get(v).plus(taken);
      }
      if (prices[v] <= slack && charge(v) > 0) {
        // A node that stays uncovered loses its price.
        cover.get(v).plus(program.addBinary(charge(v)));
      }
      program.add(cover.get(v).between(prices[v] > slack || charge(v) > 0 ? 1 : 0, 1));
    }
  }

  /** A search that gives up after so many nodes. */
  ProgramSearch search(long mostNodes) {
    program.limitNodes(mostNodes);
    return new ProgramSearch(incumbent, program, Separator.NONE, this::partition);
  }

  private double charge(int v) {
    return incumbent.costs().isIntegral() ? Math.floor(prices[v]) : prices[v];
  }

  private Partition partition(double[] values) {
    return CoreColumn.partition(
        IntStream.range(0, cores.size()).filter(i -> values[i] > 0.5).mapToObj(cores::get).toList(),
        prices.length);
  }

  /** A neighbour whose surplus is further from zero than the leeway has no choice. */
  private void addCore(
      CoreColumn core, double leeway, List<Row.Sum> cover, List<Map<Double, Row.Sum>> offers) {
    int chosen = program.variables().size();
    double loss = Arrays.stream(core.members()).mapToDouble(this::charge).sum() - core.saving();
    Arrays.stream(core.members()).forEach(v -> cover.get(v).plus(chosen));
    for (int i = 0; i < core.neighbours().length; i++) {
      int p = core.neighbours()[i];
      if (core.surplus(i, prices) > leeway) {
        loss += charge(p) - core.attachments()[i];
        cover.get(p).plus(chosen);
      } else if (core.surplus(i, prices) >= -leeway) {
        offers.get(p).computeIfAbsent(core.attachments()[i], key -> Row.sum()).plus(chosen);
      }
    }
    program.add(new Program.Variable(loss, 0, 1, true, 1));
  }
}
