/**
 * Internal. What all methods share: weighted samples go in, an immutable model comes out. Nothing
 * here knows of images or files.
 */
package org.fuzzyseg.cluster;
