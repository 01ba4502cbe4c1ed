package org.mwt.engine.reduction;

import java.util.ArrayList;
import java.util.List;
import org.mwt.engine.Cancellation;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.assembly.layout.Contacts;
import org.mwt.engine.assembly.layout.Layout;
import org.mwt.engine.assembly.layout.Part;
import org.mwt.engine.finding.Code;
import org.mwt.engine.number.RootSum;
import org.mwt.engine.reduction.classic.ClassicParts;
import org.mwt.engine.reduction.plan.ReductionException;
import org.mwt.engine.reduction.plan.Role;
import org.mwt.engine.reduction.plan.RoleLayout;
import org.mwt.engine.reduction.plan.RoleLibrary;

/** Runs the checks of a {@link Reduction} for all formulas at once, on a classic library. */
public final class ClassicGuarantee {
  private ClassicGuarantee() {}

  /**
   * Returns a bound below the gap of every instance.
   *
   * @throws ReductionException if the layout of some formula might not pass its checks
   */
  public static RootSum gap(RoleLibrary library, Contacts contacts, Cancellation cancellation) {
    List<RoleLayout> samples = new ClassicParts(library).samples();
    for (RoleLayout sample : samples) {
      Role gadget = sample.units().get(0).role();
      List<Part> parts = new ArrayList<>();
      for (Part part : sample.assembly().parts()) {
        parts.add(new Part(parts.isEmpty() ? gadget.name() : "link", part.block(), part.pose()));
      }
      Reduction.requireSound(Layout.of(Assembly.open("sample", parts), contacts, cancellation));
    }
    RoleLayout any = samples.get(0);
    List<RoleLayout.Unit> units = samples.stream().flatMap(each -> each.units().stream()).toList();
    RoleLayout all = new RoleLayout(any.wires(), units, List.of(), List.of(), any.shift());
    for (Role role : all.uses().keySet()) {
      if (PartCosts.spread(role, all.shift()).signum() > 0) {
        throw new ReductionException(
            Code.CLAIM,
            "the cheap rows of "
                + role.name()
                + " must cost exactly the same, or their difference adds up past any gap");
      }
    }
    return PartCosts.of(all).gap();
  }
}
