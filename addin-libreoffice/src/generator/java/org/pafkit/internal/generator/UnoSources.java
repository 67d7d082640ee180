package org.pafkit.internal.generator;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pafkit.internal.catalog.Param;
import org.pafkit.internal.catalog.SheetFunction;

/**
 * The add-in's interface, in IDL and in Java. Saved files hold SERVICE.METHOD, so a method has
 * exactly its function's name. Every parameter is an any: other types turn blanks and text into 0.
 */
final class UnoSources {
  private static final String JAVA_HEAD =
      """
      package org.pafkit.internal.addin;

      @javax.annotation.processing.Generated("org.pafkit.internal.generator.Generator")
      """;

  private UnoSources() {}

  static String idl(List<SheetFunction> functions) {
    return """
    module org { module pafkit { module internal { module addin {
      interface XPafkit : com::sun::star::uno::XInterface {
    """
        + lines(
            functions,
            f ->
                "    any %s(%s);"
                    .formatted(f.name(), parameters(f, "[in] any", "[in] sequence<any>")))
        + "  };\n}; }; }; };\n";
  }

  static String javaInterface(List<SheetFunction> functions) {
    return JAVA_HEAD
        + "public interface XPafkit extends com.sun.star.uno.XInterface {\n"
        + lines(functions, f -> "  " + signature(f) + ";")
        + "}\n";
  }

  /**
   * A class that hands every method's arguments, with the function's place in the catalog, to one
   * method.
   */
  static String dispatch(List<SheetFunction> functions) {
    return JAVA_HEAD
        + """
        abstract class Dispatch extends com.sun.star.lib.uno.helper.WeakBase implements XPafkit {
          abstract Object call(int function, Object[] fixed, Object... rest);
        """
        + lines(
            functions,
            f ->
                "  @Override public %s { return call(%s, %s); }"
                    .formatted(signature(f), functions.indexOf(f), arguments(f)))
        + "}\n";
  }

  private static String signature(SheetFunction function) {
    return "Object " + function.name() + "(" + parameters(function, "Object", "Object[]") + ")";
  }

  /**
   * Parameters are numbered, since a name such as "value" could be a keyword of either language.
   */
  private static String parameters(SheetFunction function, String one, String rest) {
    List<Param> params = function.params();
    return IntStream.range(0, params.size())
        .mapToObj(i -> (params.get(i) instanceof Param.Rest ? rest : one) + " a" + i)
        .collect(Collectors.joining(", "));
  }

  private static String arguments(SheetFunction function) {
    int fixed =
        (int) function.params().stream().filter(param -> !(param instanceof Param.Rest)).count();
    String array =
        IntStream.range(0, fixed)
            .mapToObj(i -> "a" + i)
            .collect(Collectors.joining(", ", "new Object[] {", "}"));
    return fixed == function.params().size() ? array : array + ", a" + fixed;
  }

  private static String lines(List<SheetFunction> functions, Function<SheetFunction, String> line) {
    return functions.stream().map(line).collect(Collectors.joining("\n", "", "\n"));
  }
}
