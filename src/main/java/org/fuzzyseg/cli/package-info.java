/** Internal. The command line: {@link org.fuzzyseg.cli.Main} and one class for each command. */
package org.fuzzyseg.cli;
