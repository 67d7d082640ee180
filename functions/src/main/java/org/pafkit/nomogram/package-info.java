/** The geometry of Qiu and Yu's nomogram for Levin's formula. */
@NullMarked
package org.pafkit.nomogram;

import org.jspecify.annotations.NullMarked;
