package org.fuzzyseg.testing;

import net.imagej.patcher.LegacyInjector;

/** Starts ImageJ with the patches that are Fiji's headless mode. */
public final class HeadlessImageJ {
  private HeadlessImageJ() {}

  public static void main(String[] arguments) throws ReflectiveOperationException {
    ClassLoader loader = ClassLoader.getSystemClassLoader();
    new LegacyInjector().injectHooks(loader, true);
    // By name, since no class of ImageJ may be loaded before it is patched.
    loader
        .loadClass("ij.ImageJ")
        .getMethod("main", String[].class)
        .invoke(null, (Object) arguments);
  }
}
