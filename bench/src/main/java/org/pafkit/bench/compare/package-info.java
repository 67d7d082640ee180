/**
 * Compares two builds of the command, to show that a refactoring changed nothing. It uses only the
 * JDK.
 */
package org.pafkit.bench.compare;
