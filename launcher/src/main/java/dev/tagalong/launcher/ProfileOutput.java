package dev.tagalong.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;

/**
 * The standard output of a sampled run. Truffle's report gives a place as {@code
 * orbit.scm~2-3:58-154}, which ends in character offsets. This makes it {@code orbit.scm:2}, as in
 * an error report, which an editor can open.
 */
final class ProfileOutput extends OutputStream {
  /** Has the sampler show bundled procedures. The command gives it a value in each sampled run. */
  static final String OPTION = "cpusampler.SampleInternal";

  private static final String PLACE = "(?m)(\\|\\| .+)~(\\d+)(?:-\\d+)?:\\d+(?:-\\d+)? *$";

  private final ByteArrayOutputStream report = new ByteArrayOutputStream();
  private volatile boolean programHasEnded;

  /** All that is written from now on is the sampler's, and is held until {@link #close}. */
  void expectReport() {
    programHasEnded = true;
  }

  @Override
  public void write(int oneByte) {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    if (programHasEnded) {
      report.write(bytes, offset, length);
    } else {
      StandardOutput.INSTANCE.write(bytes, offset, length);
    }
  }

  @Override
  public void close() {
    // Latin-1 gives every other byte back as it was.
    byte[] text = report.toString(ISO_8859_1).replaceAll(PLACE, "$1:$2").getBytes(ISO_8859_1);
    report.reset();
    StandardOutput.INSTANCE.write(text, 0, text.length);
  }
}
