package org.pafkit.internal.assessment;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pafkit.internal.table.Names;

/** The columns of a burden table, with the spellings by which each is known. */
public enum Field {
  GROUP(
      "group|stratum|subgroup|age|agegroup|sex|gender|agesex|agesexgroup|region|组|组别|分组|人群|年龄|年龄组|性别|地区|組|組別|分組|族群|年齡|年齡組|年齡層|性別|地區"),
  DISEASE("disease|outcome|cause|causeofdeath|condition|疾病|病种|结局|死因|病種|結局"),
  FACTOR("factor|riskfactor|exposure|因素|危险因素|暴露因素|危險因素|危險因子|風險因子|风险因素|因子"),
  LEVEL("level|category|exposurelevel|水平|暴露水平|等级|类别|水準|等級|類別"),
  PREVALENCE(
      "prevalence|prev|p|pe|exposed|exposurerate|exposureprevalence|proportion|暴露率|暴露比例|流行率|盛行率"),
  PREVALENCE_LOWER("prevalencelower|暴露率下限|盛行率下限"),
  PREVALENCE_UPPER("prevalenceupper|暴露率上限|盛行率上限"),
  RR(
      "rr|relativerisk|riskratio|rateratio|hr|hazardratio|or|oddsratio|相对危险度|相对危险|相对风险|相對風險|相對危險度|相對危險性|风险比|風險比"),
  RR_LOWER("rrlower|rrlow|rrlcl|lower|lowerlimit|lowerbound|lcl|lci|下限|rr下限"),
  RR_UPPER("rrupper|rrhigh|rrucl|upper|upperlimit|upperbound|ucl|uci|上限|rr上限"),
  CASES(
      "cases|deaths|dalys|daly|yll|burden|cost|costs|numberofdeaths|totaldeaths|totalcases|病例数|死亡数|死亡人数|发病数|例数|病例數|死亡數|死亡人數|發病數"),
  NEW_PREVALENCE(
      "newprevalence|targetprevalence|scenario|scenarioprevalence|目标暴露率|新暴露率|目標盛行率|新盛行率|情景|情境"),
  MEAN("mean|均值|均数|平均值|平均數"),
  SD("sd|standarddeviation|标准差|標準差"),
  PER("per|increment|增量"),
  THRESHOLD("threshold|tmrel|阈值|閾值"),
  DISTRIBUTION("distribution|分布|分佈"),
  CAP("cap|封顶值|封頂值"),
  SIDE("side|方向"),
  NEW_MEAN("newmean|targetmean|目标均值|目標平均值");

  /**
   * What a header may carry beside its name: the words for 95% limits, and a unit or remark in
   * brackets.
   */
  private static final Pattern LIMIT_WORDS =
      Pattern.compile("95%(ci|ui|cl|[可置]信区间|信賴區間)?|^ci(?=lower|upper)|(?<=lower|upper)ci$");

  private static final Pattern BRACKETS = Pattern.compile("[(\\[].*[)\\]]|%$");

  private final String spellings;

  Field(String spellings) {
    this.spellings = "|" + spellings + "|";
  }

  /** Its name in the documentation, and in pafkit's own tables. */
  public String header() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Optional<Field> of(String header) {
    String name = LIMIT_WORDS.matcher(Names.header(header)).replaceAll("");
    // "RR (lower)" is a limit, and "RR (adjusted)" is not.
    return known(name.replaceAll("[()\\[\\]]", ""))
        .or(() -> known(BRACKETS.matcher(name).replaceAll("")));
  }

  private static Optional<Field> known(String name) {
    return Arrays.stream(values())
        .filter(field -> !name.contains("|") && field.spellings.contains("|" + name + "|"))
        .findFirst();
  }
}
