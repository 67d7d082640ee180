package org.pafkit.tour;

import static org.pafkit.internal.xlsx.Style.FINE;
import static org.pafkit.internal.xlsx.Style.FINE_PERCENT;
import static org.pafkit.internal.xlsx.Style.GENERAL;
import static org.pafkit.internal.xlsx.Style.PERCENT;
import static org.pafkit.internal.xlsx.Style.RATIO;

import java.util.List;
import org.pafkit.internal.catalog.Paper;

/** The tour's sheet for each paper: its figures, pafkit's formula, and the value that it prints. */
final class PaperSheets {
  private static final String HOW =
      " Yellow cells are inputs. Blue ones are live pafkit formulas: select one to see it.";

  private PaperSheets() {}

  static void addTo(Tour tour) {
    qiu(tour);
    xie(tour);
    he(tour);
    tao(tour);
    lin(tour);
  }

  private static void qiu(Tour tour) {
    Tour.Sheet sheet =
        tour.sheet(
            "Qiu and Yu",
            "Drinking and cancer of the oesophagus",
            "15% of a population drink, and drinkers have 5.5 times the risk. How much of the"
                + " disease is due to drinking?"
                + HOW,
            34,
            12,
            14,
            12,
            12);
    sheet.headers("<Example|Prevalence|Relative risk|PAF|Printed");
    sheet
        .row("Drinking")
        .input("B", 0.15, PERCENT)
        .input("C", 5.5, GENERAL)
        .beside("D", "PAF(B#, C#)", FINE_PERCENT, 0.403, 5e-5);
    sheet.headers("<Their nomogram|Scale|Value|Height (cm)|Printed");
    sheet
        .row("Tick on the left scale")
        .input("B", "prevalence")
        .input("C", 0.15, GENERAL)
        .beside("D", "NOMOGRAM_SCALE(B#, C#)", RATIO, 9.03, 0.005);
    sheet
        .row("Tick on the middle scale")
        .input("B", "paf")
        .input("C", 0.4, GENERAL)
        .beside("D", "NOMOGRAM_SCALE(B#, C#)", RATIO, 9.93, 0.005);
    sheet
        .row("Tick on the right scale")
        .input("B", "rr")
        .input("C", 5.5, GENERAL)
        .beside("D", "NOMOGRAM_SCALE(B#, C#)", RATIO, 11.40, 0.005);
    sheet
        .row("Middle scale from the left (cm)")
        .beside("D", "INDEX(NOMOGRAM_LAYOUT(), 1, 4)", RATIO, 7.82, 0.005);
    sheet.headers("<When a cell shows Err:502, ask why|Prevalence|Relative risk||");
    sheet
        .row("15 typed for 15%")
        .input("B", 15, GENERAL)
        .input("C", 5.5, GENERAL)
        .live("D", "PAF(B#, C#)", GENERAL);
    sheet.row("").live("A", "PAF_CHECK(\"PAF\", B14, C14)", GENERAL);
    sheet.note(
        "That error is deliberate. Select it and choose pafkit > Explain This Error, or Check This"
            + " Workbook.");
    sheet.note("Source: " + Paper.QIU.citation());
  }

  private static void xie(Tour tour) {
    Tour.Sheet sheet =
        tour.sheet(
            "Xie et al",
            "Lung cancer in 61,500 men of Shanghai",
            "The crude attributable risks of their Table 2, from hazard ratios pasted as printed."
                + " The paper computed from unrounded ratios, so the last digit can differ."
                + HOW,
            30,
            11,
            18,
            11,
            11,
            11,
            11);
    sheet.headers("<Factor|Exposed|Crude HR (95% CI)|Crude PAR|Printed|95% lower|95% upper");
    record Factor(String name, double exposed, String ratio, double par) {}
    for (Factor factor :
        List.of(
            new Factor("Elementary school or below", 0.0111, "2.62(1.78~3.85)", 0.0177),
            new Factor("Smoking", 0.6961, "4.76(3.66~6.20)", 0.7237),
            new Factor("Heavy drinking", 0.0877, "2.78(2.22~3.49)", 0.1350),
            new Factor("BMI under 18.5", 0.0424, "2.08(1.51~2.87)", 0.0438),
            new Factor("Low fruit intake", 0.7502, "1.79(1.50~2.15)", 0.3730),
            new Factor("Lung cancer in the family", 0.0591, "1.63(1.19~2.22)", 0.0356),
            new Factor("Chronic bronchitis", 0.0466, "2.02(1.58~2.60)", 0.0455))) {
      sheet
          .row(factor.name())
          .input("B", factor.exposed(), FINE_PERCENT)
          .input("C", factor.ratio())
          .beside("D", "PAF(B#, C#)", FINE_PERCENT, factor.par(), 0.001)
          .live("F", "INDEX(PAFCI(B#, C#, , , 61500), 1, 2)", FINE_PERCENT)
          .live("G", "INDEX(PAFCI(B#, C#, , , 61500), 1, 3)", FINE_PERCENT);
    }
    sheet.headers("<Partial PAR, on invented shares|Relative risk|Young|Old|PARP");
    sheet.row("Relative risk of age").input("C", 1, GENERAL).input("D", 3, GENERAL);
    sheet
        .row("Not exposed")
        .input("B", 1, GENERAL)
        .input("C", 0.4, PERCENT)
        .input("D", 0.1, PERCENT);
    sheet
        .row("Exposed")
        .input("B", 2, GENERAL)
        .input("C", 0.2, PERCENT)
        .input("D", 0.3, PERCENT)
        .live("E", "PARP(C15:D16, B15:B16, C14:D14)", FINE_PERCENT);
    sheet.note(
        "The paper's own partial PARs need its records, which are not public. Source: "
            + Paper.XIE.citation());
  }

  private static void he(Tour tour) {
    Tour.Sheet sheet =
        tour.sheet(
            "He et al",
            "What caused this patient's disease?",
            "Each factor's share of one patient's excess risk, as in their Tables 2 and 3." + HOW,
            36,
            14,
            12,
            12);
    sheet.headers("<A patient with lung cancer|Odds ratio|Weight|Printed");
    List<String> lung =
        List.of(
            "Passive smoking",
            "Obesity",
            "Mental factors",
            "Lung cancer in the family",
            "Indoor coal smoke");
    double[][] table2 = {
      {1.53, 0.0832}, {1.30, 0.0471}, {2.57, 0.2465}, {2.56, 0.2449}, {3.41, 0.3783}
    };
    for (int i = 0; i < lung.size(); i++) {
      sheet
          .row(lung.get(i))
          .input("B", table2[i][0], RATIO)
          .beside("C", "CONTRIB_WEIGHT(B#, $B$5:$B$9)", FINE_PERCENT, table2[i][1], 5e-5);
    }
    sheet.headers("<A patient with coronary heart disease|Relative risk|Weight|Printed");
    List<String> heart = List.of("Hypertension", "Smoking", "Overweight");
    double[][] table3 = {{5.0, 0.417}, {1.9, 0.094}, {5.7, 0.489}};
    for (int i = 0; i < heart.size(); i++) {
      sheet
          .row(heart.get(i))
          .input("B", table3[i][0], RATIO)
          .beside("C", "CONTRIB_WEIGHT(B#, $B$12:$B$14)", PERCENT, table3[i][1], 0.001);
    }
    sheet.note("The paper prints 48.9% for 48.96%. Source: " + Paper.HE.citation());
  }

  private static void tao(Tour tour) {
    Tour.Sheet sheet =
        tour.sheet(
            "Tao and Li",
            "Do a gene and the environment interact?",
            "The interactive ratio is the risk with both exposures over the risk expected if they"
                + " act independently, here for their Table 1."
                + HOW,
            30,
            12,
            12,
            12,
            12);
    sheet.headers("<Group|People|Cases|Risk|Printed");
    sheet
        .row("Neither")
        .input("B", 2000, GENERAL)
        .input("C", 200, GENERAL)
        .beside("D", "C#/B#", PERCENT, 0.10, 1e-9);
    sheet
        .row("Gene only")
        .input("B", 1000, GENERAL)
        .input("C", 150, GENERAL)
        .beside("D", "C#/B#", PERCENT, 0.15, 1e-9);
    sheet
        .row("Environment only")
        .input("B", 2000, GENERAL)
        .input("C", 300, GENERAL)
        .beside("D", "C#/B#", PERCENT, 0.15, 1e-9);
    sheet
        .row("Both")
        .input("B", 1000, GENERAL)
        .input("C", 200, GENERAL)
        .beside("D", "C#/B#", PERCENT, 0.20, 1e-9);
    sheet.row("Interactive ratio").beside("D", "IR(D5, D6, D7, D8)", FINE, 1, 0.015);
    sheet.note(
        "The paper rounds the expected risk to 20%, and so finds no interaction at all. Source: "
            + Paper.TAO.citation());
  }

  private static void lin(Tour tour) {
    Tour.Sheet sheet =
        tour.sheet(
            "Lin",
            "Smoking and lung cancer in a cohort of 1,000",
            "Of 37 cases, 10 would have occurred had nobody smoked." + HOW,
            30,
            12,
            14,
            12,
            12);
    sheet.headers("<Example|Prevalence|Relative risk|PAF|Printed");
    sheet
        .row("Smoking")
        .input("B", 0.3, PERCENT)
        .input("C", 10, GENERAL)
        .beside("D", "PAF(B#, C#)", "0%", 0.73, 0.005);
    sheet.note("Source: " + Paper.LIN.citation());
  }
}
