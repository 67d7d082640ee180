package org.pafkit.internal.files.packages;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * A file as bytes and numbers. It ends in an exception and never short, and reads no field past a
 * limit.
 */
final class Bytes {
  private static final int LONGEST_FIELD = 1 << 24;

  private static final int STRIDE = 1 << 16;

  final InputStream in;
  ByteOrder order = ByteOrder.BIG_ENDIAN;
  private long position;

  Bytes(InputStream in) {
    this.in = in;
  }

  long position() {
    return position;
  }

  byte[] read(long count) throws IOException {
    byte[] bytes = new byte[count < 0 || count > LONGEST_FIELD ? 0 : (int) count];
    if (fill(in, bytes, 0, bytes.length) != count) {
      throw new EOFException();
    }
    position += count;
    return bytes;
  }

  /**
   * Reads so many bytes as there are, and counts them. It stands for readNBytes, which fails in the
   * page.
   */
  static int fill(InputStream in, byte[] into, int from, int length) throws IOException {
    int filled = 0;
    for (int read;
        filled < length && (read = in.read(into, from + filled, length - filled)) >= 0; ) {
      filled += read;
    }
    return filled;
  }

  void skip(long count) throws IOException {
    if (count < 0) {
      throw new EOFException();
    }
    for (long left = count; left > 0; left -= STRIDE) {
      read(Math.min(left, STRIDE));
    }
  }

  ByteBuffer fields(long count) throws IOException {
    return ByteBuffer.wrap(read(count)).order(order);
  }

  int int32() throws IOException {
    return fields(4).getInt();
  }

  /** A whole number of so many bytes, without a sign. */
  long unsigned(int size) throws IOException {
    return unsigned(read(size), 0, size);
  }

  long unsigned(byte[] bytes, int from, int size) {
    long value = 0;
    for (int i = 0; i < size; i++) {
      value =
          value << 8 | (bytes[from + (order == ByteOrder.BIG_ENDIAN ? i : size - 1 - i)] & 0xFF);
    }
    return value;
  }

  /** Bytes as a character each, since a file's encoding is known only later. */
  String text(long length) throws IOException {
    return new String(read(length), StandardCharsets.ISO_8859_1);
  }

  /** The same of a field that ends at its first zero. */
  static String terminated(byte[] bytes, int from, int length) {
    int end = from;
    while (end < from + length && bytes[end] != 0) {
      end++;
    }
    return new String(bytes, from, end - from, StandardCharsets.ISO_8859_1);
  }

  void expect(String mark) throws IOException {
    if (!text(mark.length()).equals(mark)) {
      throw new IOException("no " + mark);
    }
  }
}
