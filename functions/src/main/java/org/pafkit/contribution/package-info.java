/** How much each of a patient's risk factors contributes, after He, Chen, Zhou and Tong. */
@NullMarked
package org.pafkit.contribution;

import org.jspecify.annotations.NullMarked;
