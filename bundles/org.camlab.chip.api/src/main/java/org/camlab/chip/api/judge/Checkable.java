package org.camlab.chip.api.judge;

import java.util.Set;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.Rule;
import org.camlab.bus.api.Severity;
import org.camlab.chip.api.ChipModel;

/** A {@link ChipModel} that says how its own rules apply to edges from outside the lab. */
public interface Checkable {
    /** What one of the description's rules needs, so that a check can tell whether it could have fired. */
    Evidence evidence(Rule rule);

    /** The rules of the power-on sequence. They are errors where a design answers for that sequence. */
    default Set<Rule> powerOnRules() {
        return Set.of();
    }

    /** Changes the reset values into those of a chip that is already at work, as before a capture. */
    default void running(RegisterFile registers) {}

    /** A finding as it counts when the edges begin with the supply. */
    static Finding fromPowerOn(ChipModel model, Finding finding) {
        Rule rule = finding.rule();
        if (model instanceof Checkable own && own.powerOnRules().contains(rule)) {
            Rule error = new Rule(rule.name(), Severity.ERROR, rule.origin(), rule.summary());
            return new Finding(error, finding.picos(), finding.seen(), finding.limit(), finding.count());
        }
        return finding;
    }
}
