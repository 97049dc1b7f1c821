package org.strake.design;

import java.util.Optional;
import org.strake.calculation.Operands;
import org.strake.calculation.Term;
import org.strake.design.anchor.Anchorage;
import org.strake.design.common.Job;
import org.strake.design.construction.ShopTank;
import org.strake.design.floating.FloatingRoof;
import org.strake.design.pressure.DomePressure;
import org.strake.design.pressure.InternalPressure;
import org.strake.design.pressure.Vacuum;
import org.strake.design.ringwall.Ringwall;
import org.strake.design.roof.AluminumDome;
import org.strake.design.roof.Roof;
import org.strake.design.roof.RoofJoint;
import org.strake.design.seismic.Earthquake;
import org.strake.design.weight.Body;
import org.strake.design.weight.DeadLoads;
import org.strake.design.weight.Foundation;
import org.strake.design.wind.WindGirders;
import org.strake.design.wind.WindStability;
import org.strake.tank.RoofType;
import org.strake.tank.Section;
import org.strake.units.Quantity;

/** The subjects that rest on a roof, in the order in which they depend on each other. */
final class WholeTank {
  private WholeTank() {}

  /**
   * Writes their sheets, and returns the dead loads with the results of wind, pressure and
   * earthquake.
   */
  static Operands design(Body body, Optional<Earthquake> earthquake) {
    Job job = body.job();
    Roof roof = new Roof(body);
    RoofType type = roof.type();
    Optional<WindGirders> girders =
        job.has(Section.WIND)
            ? Optional.of(new WindGirders(body, type, roof.onTopGirder()))
            : Optional.empty();
    RoofJoint joint = new RoofJoint(body, roof);
    Term stiffeners =
        job.has(Section.VACUUM)
            ? Vacuum.design(body, type, joint)
            : Term.zero("W_v", Quantity.FORCE);
    Optional<InternalPressure> pressure =
        type.hasPlates() ? Optional.of(new InternalPressure(body, joint)) : Optional.empty();
    joint.size();

    Operands rings =
        Operands.of(
            joint.terms().only("W_ang", "W_lost"),
            girders
                .map(WindGirders::topWeight)
                .orElse(Term.zero("W_top", Quantity.FORCE))
                .as("W_top"),
            girders.map(WindGirders::weight).orElse(Term.zero("W_g", Quantity.FORCE)),
            stiffeners);
    Term floating =
        job.has(Section.FLOATING_ROOF)
            ? FloatingRoof.design(body, type)
            : Term.zero("W", Quantity.FORCE);
    Term plates = type.hasPlates() ? roof.loads().term("D_LR") : Term.zero("D_LR", Quantity.FORCE);
    Operands loads =
        DeadLoads.design(
            body, Operands.of(roof.loads(), rings, floating.as("W_float"), plates.as("W_plates")));
    joint.finish(loads);

    Operands pressures = pressure.map(InternalPressure::pressures).orElse(Operands.of());
    Operands wind =
        girders
            .map(found -> WindStability.design(body, type, found, Operands.of(loads, pressures)))
            .orElse(Operands.of());
    Operands lift =
        pressure
            .map(started -> started.finish(type, Operands.of(loads, wind)))
            .orElseGet(
                () ->
                    job.has(Section.PRESSURE)
                        ? DomePressure.design(body, Operands.of(loads, wind))
                        : Operands.of());
    Operands shaking = earthquake.map(started -> started.finish(body, loads)).orElse(Operands.of());

    Operands results = Operands.of(loads, pressures, wind, lift, shaking);
    if (body.isAnchored()) {
      Anchorage.design(body, joint.isFrangible(), results);
    }
    if (type == RoofType.ALUMINUM_DOME && earthquake.isPresent()) {
      AluminumDome.shake(job, roof, shaking);
    }
    Operands onFoundation = Foundation.design(body, type, results);
    if (job.has(Section.RINGWALL)) {
      Ringwall.design(body, onFoundation);
    }
    if (job.has(Section.SHOP_BUILT)) {
      ShopTank.design(body, type, loads);
    }
    return results;
  }
}
