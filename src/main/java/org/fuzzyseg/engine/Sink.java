package org.fuzzyseg.engine;

/** Takes the finished blocks of an image, one at a time. */
@FunctionalInterface
public interface Sink {
  /**
   * Takes one block, without its halo.
   *
   * @param index its number in the {@link BlockPlan}
   */
  void accept(int index, Result block);
}
