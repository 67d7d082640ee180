/**
 * Fractions of a measured exposure, such as blood pressure, from its distribution and a risk curve.
 */
@NullMarked
package org.pafkit.continuous;

import org.jspecify.annotations.NullMarked;
