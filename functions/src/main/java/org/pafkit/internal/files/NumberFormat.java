package org.pafkit.internal.files;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pafkit.internal.table.read.CellSink;
import org.pafkit.internal.text.Typography;

/** What a workbook's number format says of its number. */
public enum NumberFormat {
  PLAIN,
  DATE,
  /** 0%, which shows 0.3 as 30%. */
  PERCENT,
  /** 0"%", which shows 30 as 30%. */
  PERCENT_SIGN,
  PER_MILLE_SIGN;

  private static final int LAST_DAY = 2_958_466;
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^\\]]*]|general|g/\\P{ASCII}+|e[+-]");

  /**
   * Classes a format.
   *
   * @param code null for a built-in one, as the East Asian dates are
   */
  public static NumberFormat of(int id, @Nullable String code) {
    if (code == null || code.startsWith("reserved")) {
      boolean date =
          (id >= 14 && id <= 22)
              || (id >= 27 && id <= 36)
              || (id >= 45 && id <= 47)
              || (id >= 50 && id <= 58)
              || (id >= 71 && id <= 81);
      return date ? DATE : id == 9 || id == 10 ? PERCENT : PLAIN;
    }
    String first = code.toLowerCase(Locale.ROOT).replaceAll("[_*].", "").split(";", -1)[0];
    String active = LITERALS.matcher(first).replaceAll("");
    if (active.contains("%")) {
      return PERCENT;
    }
    if (active.matches("[^0#?]*[ymdhse][^#?]*")) {
      return DATE;
    }
    return signed(first.replaceAll("[\"\\\\]", ""));
  }

  /** The format of a number that is shown as it is, and then this. */
  public static NumberFormat signed(String shown) {
    String plain = Typography.plain(shown);
    return plain.endsWith("%") ? PERCENT_SIGN : plain.endsWith("‰") ? PER_MILLE_SIGN : PLAIN;
  }

  /** Passes a number on. A date goes as text, so that it cannot be taken for a length of time. */
  public void send(CellSink sink, int column, double value, boolean from1904) {
    if (!Double.isFinite(value)) {
      sink.text(column, "#NUM!");
    } else if (this == DATE && value >= 0 && value < LAST_DAY) {
      sink.text(column, dated(moment(value, from1904)));
    } else if (this == PLAIN || this == DATE) {
      sink.number(column, value);
    } else {
      sink.fraction(
          column,
          this == PERCENT
              ? value
              : BigDecimal.valueOf(value)
                  .movePointLeft(this == PERCENT_SIGN ? 2 : 3)
                  .doubleValue());
    }
  }

  /** Excel counts a 29 February 1900 that never was. */
  private static LocalDateTime moment(double days, boolean from1904) {
    LocalDate zero =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 61 ? 31 : 30);
    return zero.atStartOfDay()
        .plusNanos(Math.round(days % 1 * 86_400_000) * 1_000_000)
        .plusDays((long) days);
  }

  public static String dated(LocalDateTime moment) {
    return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? moment.toLocalDate().toString()
        : moment.toString();
  }
}
