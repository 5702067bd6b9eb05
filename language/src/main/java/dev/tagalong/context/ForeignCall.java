package dev.tagalong.context;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnknownKeyException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import dev.tagalong.runtime.SchemeError;
import java.util.Arrays;

/** Something that Scheme asks of a foreign object. */
public interface ForeignCall {
  Object send(InteropLibrary interop) throws InteropException;

  /**
   * Gives the result in boxed form, and turns a refusal into a Scheme error.
   *
   * @param expected what the receiver must be for this to work, such as "a host array"
   */
  static Object run(Host host, Object receiver, String expected, ForeignCall call) {
    host.leave();
    try {
      return host.receive(call.send(InteropLibrary.getUncached()));
    } catch (AbstractTruffleException exception) {
      throw ForeignErrors.raise(exception);
    } catch (ArityException e) {
      throw SchemeError.of(
          "expected " + describeArity(e) + ", but got " + e.getActualArity() + ", in a call of",
          receiver);
    } catch (UnsupportedTypeException e) {
      throw SchemeError.of(
              "the host cannot take these values:",
              Arrays.stream(e.getSuppliedValues()).map(host::receive).toArray())
          .withHint(e.getMessage());
    } catch (UnknownIdentifierException e) {
      throw SchemeError.of("no accessible member " + e.getUnknownIdentifier() + " in", receiver);
    } catch (UnknownKeyException e) {
      throw SchemeError.of("no such key:", host.receive(e.getUnknownKey()));
    } catch (InvalidArrayIndexException e) {
      throw SchemeError.of("index " + e.getInvalidIndex() + " is out of range for", receiver);
    } catch (InteropException unsupported) {
      throw SchemeError.wrongType(expected, receiver)
          .withHint("the embedder's HostAccess decides what a script may do with a Java object");
    }
  }

  private static String describeArity(ArityException e) {
    int least = e.getExpectedMinArity();
    int most = e.getExpectedMaxArity();
    if (most > least) {
      return least + " to " + most + " arguments";
    }
    return (most < 0 ? "at least " : "") + least + (least == 1 ? " argument" : " arguments");
  }
}
