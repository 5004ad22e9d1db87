/**
 * Internal. The menu commands of ImageJ and Fiji, listed in {@code plugins.config}. Their labels
 * and macro keys are kept for ever; the classes are not.
 */
package org.fuzzyseg.imagej;
