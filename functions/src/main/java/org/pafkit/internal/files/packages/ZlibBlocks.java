package org.pafkit.internal.files.packages;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.pafkit.internal.table.TableLimits;

/** The data of a .zsav file: zlib streams, one after another, from a header up to a trailer. */
final class ZlibBlocks extends InputStream {
  private final Bytes file;
  private final long end;
  private final Inflater inflater = new Inflater();
  private final byte[] buffer = new byte[1 << 14];
  private byte[] input = {};
  private int next;
  private int filled;
  private long total;

  ZlibBlocks(Bytes file) throws IOException {
    this.file = file;
    long start = file.position();
    if (file.unsigned(8) != start) {
      throw new IOException("a misplaced header");
    }
    end = file.unsigned(8);
    file.skip(8);
  }

  @Override
  public int read() throws IOException {
    return next < filled || fill() ? buffer[next++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    if (length > 0 && next == filled && !fill()) {
      return -1;
    }
    int count = Math.min(length, filled - next);
    System.arraycopy(buffer, next, into, from, count);
    next += count;
    return count;
  }

  private boolean fill() throws IOException {
    next = 0;
    filled = 0;
    while (filled == 0) {
      try {
        // In the page, an inflater that is asked with no input takes that for damage.
        filled = inflater.needsInput() ? 0 : inflater.inflate(buffer);
      } catch (DataFormatException e) {
        throw new IOException(e);
      }
      if (filled > 0) {
        break;
      }
      if (inflater.finished()) {
        if (inflater.getRemaining() == 0 && file.position() == end) {
          return false;
        }
        byte[] rest =
            Arrays.copyOfRange(input, input.length - inflater.getRemaining(), input.length);
        inflater.reset();
        feed(rest);
      } else if (inflater.needsDictionary()
          || (inflater.needsInput() && file.position() >= end)
          || total > TableLimits.UNPACKED) {
        throw new EOFException();
      } else if (inflater.needsInput()) {
        feed(file.read(Math.min(buffer.length, end - file.position())));
      }
    }
    total += filled;
    return true;
  }

  private void feed(byte[] bytes) {
    input = bytes;
    inflater.setInput(bytes);
  }
}
