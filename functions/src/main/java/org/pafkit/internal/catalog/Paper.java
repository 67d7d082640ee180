package org.pafkit.internal.catalog;

/** The papers that the functions come from. */
public enum Paper {
  HE(
      "He et al.",
      "He HQ, Chen K, Zhou M, Tong F. A method for measuring the contribution of individual factor"
          + " to disease caused by multiple risk factors. In Chinese."),
  LIN(
      "Lin",
      "Lin HH. Comparative risk assessment: chapter 6 of the course Measuring Disease Burden. In"
          + " Chinese; title model-translated."),
  QIU(
      "Qiu and Yu",
      "Qiu H, Yu ITS. Making nomogram to estimate the population attributable fraction. In"
          + " Chinese."),
  TAO(
      "Tao and Li",
      "Tao QS, Li LM. A model of causal effects based on counterfactual theory. In Chinese; title"
          + " model-translated."),
  XIE(
      "Xie et al.",
      "Xie L, Zhang HL, Tang RQ, et al. Estimation and application of partial population"
          + " attributable risk in cohort study. 2013. In Chinese.");

  private final String authors;
  private final String citation;

  Paper(String authors, String citation) {
    this.authors = authors;
    this.citation = citation;
  }

  public String authors() {
    return authors;
  }

  public String citation() {
    return citation;
  }
}
