package org.fuzzyseg.testing;

import java.awt.GraphicsEnvironment;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Skips a test where no window can be opened, and says so. */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(NeedsDisplay.Condition.class)
public @interface NeedsDisplay {
  final class Condition implements ExecutionCondition {
    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
      if (!GraphicsEnvironment.isHeadless()) {
        return ConditionEvaluationResult.enabled("There is a display.");
      }
      String reason =
          "Skipping " + context.getDisplayName() + ": it needs a display. Use xvfb-run mvn verify.";
      System.out.println(reason); // Maven only counts skipped tests
      return ConditionEvaluationResult.disabled(reason);
    }
  }
}
