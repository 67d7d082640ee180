/** pafkit's functions as named LAMBDAs for Excel 365. Their bodies are in lambdas.txt. */
@NullMarked
package org.pafkit.internal.lambda;

import org.jspecify.annotations.NullMarked;
