package example;

import com.oracle.truffle.api.Truffle;
import dev.tagalong.script.SchemeScriptEngineFactory;
import java.util.Arrays;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;

/** Smooths a large double[] in Scheme. Neither the input nor the result is copied. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws ScriptException {
    double[] samples = new double[2_000_000];
    Arrays.fill(samples, 8.0);

    // By default a script may not use Java's arrays.
    HostAccess access = SchemeScriptEngineFactory.hostDataAccess();
    try (Context context = Context.newBuilder("scheme").allowHostAccess(access).build()) {
      // The library is example/smoothing.sld on the class path.
      Value smooth = context.eval("scheme", "(import (example smoothing)) smooth");
      double[] smoothed = smooth.execute(samples, 0.5).as(double[].class);
      System.out.println(
          smoothed.length + " results: " + Arrays.toString(Arrays.copyOf(smoothed, 3)));

      try {
        smooth.execute(samples, 2.0);
      } catch (PolyglotException e) {
        System.out.println(e.getMessage());
      }
    }

    System.out.println(new ScriptEngineManager().getEngineByName("scheme").eval("(expt 2 100)"));
    boolean hasGraal = !Truffle.getRuntime().getName().equals("Interpreted");
    System.out.println("Graal: " + (hasGraal ? "on" : "off"));
  }
}
