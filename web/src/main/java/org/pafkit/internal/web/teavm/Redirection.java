package org.pafkit.internal.web.teavm;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.instructions.CastNumberInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NumericOperandType;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/** Sends calls, in the libraries too, to the method of the same name in {@link Substitutes}. */
public final class Redirection implements TeaVMPlugin {
  private static final Set<String> MATH =
      Set.of("log1p", "expm1", "tanh", "hypot", "log10", "rint");

  /** Each as its class, its name and the number of its arguments. */
  private static final Set<String> OTHERS =
      Set.of(
          "java.math.BigDecimal round 1",
          "java.util.Properties load 1",
          "java.util.Locale getScript 0",
          "org.pafkit.internal.numerics.Cores count 0",
          "org.pafkit.internal.numerics.Cores map 3",
          "org.pafkit.internal.text.Names composed 1");

  /** These call what they stand in for. */
  private static final Set<String> OWN =
      Set.of(Substitutes.class.getName(), "java.util.Properties");

  @Override
  public void install(TeaVMHost host) {
    host.add(Redirection::transform);
  }

  private static void transform(ClassHolder type, ClassHolderTransformerContext unused) {
    for (MethodHolder method : type.getMethods()) {
      if (method.getProgram() != null && !OWN.contains(type.getName())) {
        for (BasicBlock block : method.getProgram().getBasicBlocks()) {
          List<CastNumberInstruction> casts = new ArrayList<>();
          for (Instruction instruction : block) {
            if (instruction instanceof InvokeInstruction call) {
              redirect(call);
            } else if (instruction instanceof CastNumberInstruction cast
                && cast.getSourceType() == NumericOperandType.DOUBLE
                && cast.getTargetType() == NumericOperandType.LONG) {
              casts.add(cast);
            }
          }
          casts.forEach(Redirection::saturate);
        }
      }
    }
  }

  private static void saturate(CastNumberInstruction cast) {
    InvokeInstruction call = new InvokeInstruction();
    call.setType(InvocationType.SPECIAL);
    call.setMethod(new MethodReference(Substitutes.class, "toLong", double.class, long.class));
    call.setArguments(cast.getValue());
    call.setReceiver(cast.getReceiver());
    cast.replace(call);
  }

  private static void redirect(InvokeInstruction call) {
    MethodReference method = call.getMethod();
    boolean math =
        method.getClassName().matches("java\\.lang\\.(Strict)?Math")
            && MATH.contains(method.getName());
    boolean localized =
        method.getClassName().startsWith("org.hipparchus")
            && method.getName().equals("getLocalizedString")
            && method.parameterCount() == 3;
    if (math
        || localized
        || OTHERS.contains(
            method.getClassName() + " " + method.getName() + " " + method.parameterCount())) {
      List<ValueType> types = new ArrayList<>(List.of(method.getSignature()));
      List<Variable> arguments = new ArrayList<>(call.getArguments());
      if (call.getInstance() != null) {
        types.add(
            0,
            ValueType.object(
                localized ? "org.hipparchus.exception.Localizable" : method.getClassName()));
        arguments.add(0, call.getInstance());
      }
      call.setInstance(null);
      call.setType(InvocationType.SPECIAL);
      call.setArguments(arguments.toArray(Variable[]::new));
      call.setMethod(
          new MethodReference(
              Substitutes.class.getName(), method.getName(), types.toArray(ValueType[]::new)));
    }
  }
}
